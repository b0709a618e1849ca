package io.driftline.internal.studies;

import io.driftline.Estimate;
import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.internal.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Flicker noise with a random walk that nobody knows of: what averaging over models gains in coverage, and what it costs
 * in width, beside the restricted likelihood of white and power-law noise.
 *
 * @param walk in mm/√yr
 */
public record WalkStudy(double years, double walk, double missing) {
    static final List<WalkStudy> CELLS = Stream.of(0.0, 1.0, 3.0)
            .flatMap(walk -> Stream.of(2.5, 7.0, 25.0)
                    .flatMap(years -> Stream.of(0.05, 0.5).map(missing -> new WalkStudy(years, walk, missing))))
            .toList();

    static final int REPLICATES = 1000;

    static final String HEADING =
            "| Random walk | Years | Missing, % | Coverage of `averaged` | Of `rmle` | Width of `averaged` | Of `rmle` |\n"
                    + "| --- ".repeat(7) + "|";

    private static final double RATE = 5;

    /** The chance that a gap ends, so that gaps last ten days on average. */
    private static final double RECOVERY = 0.1;

    /**
     * What one method did.
     *
     * @param width the median of its intervals over the width that would have held 95 % of its errors
     */
    public record Result(double coverage, double width) {}

    public Result run(FitMethod method, int replicates) {
        String noise = "white(variance=1)+flicker(amplitude=4)"
                + (walk == 0 ? "" : "+randomwalk(start=0,amplitude=" + walk + ")");
        Simulation simulation = Simulation.of(NoiseModel.parse(noise), (int) (365.25 * years))
                .plusPolynomial(0, RATE)
                .withGaps(Gaps.markov(RECOVERY * missing / (1 - missing), RECOVERY));
        Estimator estimator = Estimator.defaults().withMethod(method);
        List<Estimate> rates = IntStream.range(0, replicates)
                .parallel()
                .mapToObj(seed -> estimator.fit(simulation.generate(seed)).trend())
                .toList();
        double[] halfWidths = rates.stream()
                .mapToDouble(rate -> rate.high() - rate.value())
                .sorted()
                .toArray();
        return new Result(
                Sample.of(rates, rate -> rate.low() < RATE && RATE < rate.high() ? 1 : 0)
                        .bias(),
                halfWidths[replicates / 2]
                        / (1.96 * Sample.of(rates, rate -> rate.value() - RATE).rms()));
    }

    String row(int replicates) {
        Result averaged = run(FitMethod.AVERAGED, replicates);
        Result likelihood = run(FitMethod.RMLE, replicates);
        return String.format(
                Locale.ROOT,
                "| %s | %s | %.0f | %.1f | %.1f | %.2f | %.2f |",
                Numbers.exact(walk),
                Numbers.exact(years),
                100 * missing,
                100 * averaged.coverage,
                100 * likelihood.coverage,
                averaged.width,
                likelihood.width);
    }
}
