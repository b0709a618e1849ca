package io.driftline;

import io.driftline.internal.estimation.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.IntStream;

/** The coefficients of a regression and its noise, with their uncertainties. */
public sealed class Fit permits TrajectoryFit {
    private final Outcome outcome;
    private final List<Estimate> parameters;

    Fit(Outcome outcome) {
        this.outcome = outcome;
        Solution solution = outcome.estimation().solution();
        parameters = IntStream.range(0, outcome.names().size())
                .mapToObj(i -> new Estimate(
                        outcome.names().get(i),
                        solution.coefficients()[i],
                        Math.sqrt(solution.covariance().get(i, i)),
                        solution.dof()[i]))
                .toList();
    }

    final Outcome outcome() {
        return outcome;
    }

    /** One for each regressor, in their order. */
    public List<Estimate> parameters() {
        return parameters;
    }

    /**
     * One coefficient, by the name of its regressor.
     *
     * @throws NoSuchElementException if no regressor has that name
     */
    public Estimate parameter(String name) {
        return parameters.get(indexOf(name));
    }

    final int indexOf(String name) {
        int index = outcome.names().indexOf(name);
        if (index < 0) {
            throw new NoSuchElementException("no parameter is named '" + name + "'; there are " + outcome.names());
        }
        return index;
    }

    /** Of the {@link #parameters}, in their order. */
    public double[][] covariance() {
        return outcome.estimation().solution().covariance().get2DData();
    }

    /** The model that was fitted, with only those parameters fixed that were given. */
    public NoiseModel noiseModel() {
        return outcome.estimation().model();
    }

    /** One for each term of the {@link #noiseModel}, in its order. */
    public List<NoiseTerm> noise() {
        return IntStream.range(0, noiseModel().sum().terms().size())
                .mapToObj(term -> new NoiseTerm(
                        noiseModel().sum(), outcome.estimation().solution().noise(), term, outcome.grid()))
                .toList();
    }

    /** Observation minus model at each epoch; NaN for gaps and outliers. */
    public double[] residuals() {
        double[] residuals = outcome.estimation().solution().residuals().clone();
        Arrays.stream(shrunk()).forEach(t -> residuals[t] += outcome.excesses()[t]);
        return residuals;
    }

    /** The indices of the epochs whose observations {@link Estimator#withRobustFilter} shrank, in order. */
    public int[] shrunk() {
        return IntStream.range(0, outcome.excesses().length)
                .filter(t -> outcome.excesses()[t] != 0)
                .toArray();
    }

    /** Whether the noise model has left anything predictable; empty without a {@link #likelihood}. Each call computes it. */
    public Optional<Diagnostics> diagnostics() {
        return likelihood().map(_ -> new Diagnostics(outcome));
    }

    /** Of the residuals; for the wavelet methods, beside what the fitted noise implies. */
    public WaveletVariance waveletVariance() {
        return outcome.estimation().waveletVariance();
    }

    /** The wavelet methods' test of the noise model; empty too if there are no more levels than noise parameters. */
    public Optional<GoodnessOfFit> goodnessOfFit() {
        return outcome.estimation().goodnessOfFit();
    }

    /** At its maximum; empty for the wavelet methods, which do not maximise it. */
    public Optional<Likelihood> likelihood() {
        return outcome.estimation().likelihood();
    }

    /** The solver that ran; empty for {@link FitMethod#GMWMX}, which needs none. */
    public Optional<Solver> solver() {
        return outcome.estimation().solver();
    }

    /** The noise models that this one was chosen from, the best first; empty if there was no choice. */
    public List<Candidate> candidates() {
        return outcome.candidates();
    }

    /** The number of observations used, so without the outliers. */
    public int observed() {
        return outcome.observed();
    }

    public int outliers() {
        return outcome.outliers();
    }

    public FitMethod method() {
        return outcome.method();
    }

    /** The name of the backend that ran. */
    public String backend() {
        return outcome.backend();
    }

    /** Whether the search for the noise parameters reached an optimum. */
    public boolean converged() {
        return outcome.estimation().solution().converged();
    }

    /** What was dropped, merged or assumed, and why the result may not be trusted. The wording may change. */
    public List<String> warnings() {
        return outcome.warnings();
    }
}
