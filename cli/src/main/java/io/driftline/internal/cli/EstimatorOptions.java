package io.driftline.internal.cli;

import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.NoiseModel;
import io.driftline.Solver;
import io.driftline.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of {@code fit} that say how to estimate. */
final class EstimatorOptions {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "The estimator: gmwmx (default), gmwmx2, mle or rmle.")
    private @Nullable FitMethod method;

    @Option(
            names = "--noise",
            paramLabel = "SPEC",
            description = "A sum of white, powerlaw, flicker, randomwalk, ggm, matern, fgn, ar1, arma, arfima,"
                    + " bandpass, fsw and integratedrandomwalk. A parameter that is named is held fixed, as in 'white+powerlaw(kappa=-0.9)'."
                    + " Repeat it, or say auto, to choose by BIC. Default: white+powerlaw.")
    private List<String> noise = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "For likelihoods and generalised least squares: auto (default), toeplitz or state-space.")
    private String solver = "auto";

    @Option(names = "--weights", paramLabel = "KIND", description = "GMWMX weighting: full (default) or diagonal.")
    private Weights weights = Weights.FULL;

    @Option(
            names = "--outliers",
            paramLabel = "iqr:K|none",
            description =
                    "Leave out residuals beyond K interquartile ranges, repeatedly. Default: iqr:3, or with --robust none.")
    private @Nullable String outliers;

    @Option(names = "--robust", description = "Shrink observations with large innovations, and list their epochs.")
    private boolean robust;

    @Option(names = "--diagnostics", description = "For mle and rmle: test whether the innovations are white.")
    private boolean diagnostics;

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            description = "Where it runs: auto (default), simd, cuda or plain.")
    private String backend = "auto";

    boolean wantsDiagnostics() {
        return diagnostics;
    }

    Estimator estimator(CommandSpec command) {
        if (diagnostics && method != FitMethod.MLE && method != FitMethod.RMLE) {
            throw Usage.wrong(command, "--diagnostics needs --method mle or rmle");
        }
        Solver named = Arrays.stream(Solver.values())
                .filter(known -> Messages.name(known).equalsIgnoreCase(solver))
                .findFirst()
                .orElseThrow(() -> Usage.wrong(command, "--solver: choose from auto, toeplitz, state-space"));
        Estimator chosen = (method == null
                        ? Estimator.defaults()
                        : Estimator.defaults().withMethod(method))
                .withWeights(weights)
                .withSolver(named);
        Estimator withNoise = noise.isEmpty()
                ? chosen
                : Usage.checked(
                        command,
                        "--noise",
                        () -> chosen.withNoiseCandidates(noise.stream()
                                .flatMap(text -> NoiseModel.parseCandidates(text).stream())
                                .toList()));
        Estimator screened = Usage.checked(
                command, "--outliers", () -> withOutliers(robust ? withNoise.withRobustFilter() : withNoise));
        return Usage.checked(command, "--backend", () -> screened.withBackend(backend));
    }

    private Estimator withOutliers(Estimator estimator) {
        if (outliers == null) {
            return estimator;
        }
        String rule = outliers.toLowerCase(Locale.ROOT);
        if (rule.equals("none")) {
            return estimator.withoutOutlierRejection();
        }
        if (!rule.startsWith("iqr:")) {
            throw new IllegalArgumentException("write iqr:K, such as iqr:3, or none; not '" + outliers + "'");
        }
        return estimator.withOutlierRejection(Usage.number(rule.substring("iqr:".length())));
    }
}
