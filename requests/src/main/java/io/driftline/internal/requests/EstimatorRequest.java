package io.driftline.internal.requests;

import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.NoiseModel;
import io.driftline.Solver;
import io.driftline.Weights;
import io.driftline.internal.results.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The settings that say how to estimate. */
public final class EstimatorRequest {
    private static final String RANGES = "iqr:";

    private EstimatorRequest() {}

    /**
     * Checks the settings as it applies them.
     *
     * @throws WrongSetting with the cause
     */
    public static Estimator estimator(Request request) {
        Optional<FitMethod> method =
                request.one(Setting.METHOD, name -> SettingValues.choice(FitMethod.values(), name));
        if (request.has(Setting.DIAGNOSTICS)
                && method.filter(FitMethod::hasLikelihood).isEmpty()) {
            throw new WrongSetting("{} needs {} mle or rmle", Setting.DIAGNOSTICS, Setting.METHOD);
        }
        for (Setting setting : List.of(Setting.NOISE, Setting.SOLVER)) {
            if (request.has(setting)
                    && method.filter(named -> !named.takesNoiseModel()).isPresent()) {
                throw new WrongSetting(
                        "{} " + Wording.name(method.get()) + " takes no {}; leave that out", Setting.METHOD, setting);
            }
        }
        Estimator estimator = method.map(Estimator.defaults()::withMethod).orElseGet(Estimator::defaults);
        estimator = request.applied(
                Setting.WEIGHTS,
                estimator,
                (sofar, name) -> sofar.withWeights(SettingValues.choice(Weights.values(), name)));
        estimator = request.applied(
                Setting.SOLVER,
                estimator,
                (sofar, name) -> sofar.withSolver(SettingValues.choice(Solver.values(), name)));
        estimator = request.applied(
                Setting.CONFIDENCE, estimator, (sofar, level) -> sofar.withConfidence(SettingValues.number(level)));
        List<NoiseModel> noise = request.all(Setting.NOISE, NoiseModel::parseCandidates).stream()
                .flatMap(List::stream)
                .toList();
        estimator = noise.isEmpty() ? estimator : estimator.withNoiseCandidates(noise);
        estimator = request.has(Setting.ROBUST) ? estimator.withRobustFilter() : estimator;
        estimator = request.applied(Setting.OUTLIERS, estimator, EstimatorRequest::withOutliers);
        return request.applied(Setting.BACKEND, estimator, Estimator::withBackend);
    }

    private static Estimator withOutliers(Estimator estimator, String text) {
        String rule = text.toLowerCase(Locale.ROOT);
        if (rule.equals("none")) {
            return estimator.withoutOutlierRejection();
        }
        if (!rule.startsWith(RANGES)) {
            throw new IllegalArgumentException("write iqr:K, such as iqr:3, or none; not '" + text + "'");
        }
        return estimator.withOutlierRejection(SettingValues.number(rule.substring(RANGES.length())));
    }
}
