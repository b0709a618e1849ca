package io.driftline;

import io.driftline.internal.analysis.BackendChoice;
import io.driftline.internal.gmwmx.WaveletEstimate;
import io.driftline.internal.numerics.Range;
import io.driftline.internal.series.Samples;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The Haar wavelet variance of a series at the scales 2, 4, 8, … samples. It is half the Allan variance. */
public final class WaveletVariance {

    private final WaveletEstimate estimate;
    private final double[] expected;
    private final List<Range> allowed;

    /** The last two are empty if there is no such thing. */
    WaveletVariance(WaveletEstimate estimate, double[] expected, List<Range> allowed) {
        this.allowed = allowed;
        this.estimate = estimate;
        this.expected = expected;
    }

    /**
     * Of evenly spaced values. A gap counts as the mean, which lowers the variance at long scales and raises it at
     * short ones, the more so under a trend. For gappy data prefer {@link Fit#waveletVariance}, whose expected values
     * allow for the gaps exactly.
     *
     * @param values NaN in the gaps
     */
    public static WaveletVariance of(double[] values) {
        return new WaveletVariance(
                BackendChoice.AUTO.compute(backend -> WaveletEstimate.ofGappy(backend, Samples.checked(values))),
                new double[0],
                List.of());
    }

    /** From the shortest scale to the longest. */
    public List<Level> levels() {
        return IntStream.range(0, estimate.variances().length)
                .mapToObj(index -> new Level(index))
                .toList();
    }

    /** The variance at one scale. */
    public final class Level {
        private final int index;

        private Level(int index) {
            this.index = index;
        }

        /** The width of the filter, in samples. */
        public int scale() {
            return 2 << index;
        }

        public double variance() {
            return estimate.variances()[index];
        }

        /** The lower end of a 95 % χ² interval, which errs on the wide side. */
        public double low() {
            return estimate.low()[index];
        }

        /** The upper end of that interval. */
        public double high() {
            return estimate.high()[index];
        }

        /**
         * What the fitted noise implies, given the gaps and the regressors; empty unless a wavelet method fitted it.
         */
        public OptionalDouble expected() {
            return expected.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(expected[index]);
        }

        /** For {@link FitMethod#AVERAGED}: the lower edge of the band that holds 95 % of the weight of the models. */
        public OptionalDouble expectedLow() {
            return allowed.isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(allowed.get(index).low());
        }

        /** The upper edge of that band. */
        public OptionalDouble expectedHigh() {
            return allowed.isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(allowed.get(index).high());
        }
    }
}
