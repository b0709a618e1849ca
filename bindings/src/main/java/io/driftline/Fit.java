package io.driftline;

import io.driftline.internal.estimation.Solution;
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
        Solution solution = outcome.solution();
        parameters = IntStream.range(0, outcome.names().size())
                .mapToObj(i -> new Estimate(
                        outcome.names().get(i),
                        solution.coefficients()[i],
                        Math.sqrt(solution.covariance().get(i, i)),
                        solution.dof()[i]))
                .toList();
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
        return outcome.solution().covariance().get2DData();
    }

    /** The model that was fitted, with only those parameters fixed that were given. */
    public NoiseModel noiseModel() {
        return outcome.settings().noise;
    }

    /** One for each term of the {@link #noiseModel}, in its order. */
    public List<NoiseTerm> noise() {
        return IntStream.range(0, noiseModel().sum().terms().size())
                .mapToObj(term ->
                        new NoiseTerm(noiseModel().sum(), outcome.solution().noise(), term, outcome.grid()))
                .toList();
    }

    /** Observation minus model at each epoch; NaN for gaps and outliers. */
    public double[] residuals() {
        return outcome.solution().residuals().clone();
    }

    /** Of the residuals, beside what the fitted noise implies. */
    public WaveletVariance waveletVariance() {
        return outcome.waveletVariance();
    }

    /** The test of the noise model; empty if the series has no more wavelet levels than the model has parameters. */
    public Optional<GoodnessOfFit> goodnessOfFit() {
        return outcome.goodnessOfFit();
    }

    /** The number of observations used, so without the outliers. */
    public int observed() {
        return outcome.observed();
    }

    public int outliers() {
        return outcome.outliers();
    }

    public Method method() {
        return outcome.settings().method;
    }

    /** The name of the backend that ran. */
    public String backend() {
        return outcome.backend();
    }

    /** Whether the search for the noise parameters reached an optimum. */
    public boolean converged() {
        return outcome.solution().converged();
    }

    /** What was dropped, merged or assumed, and why the result may not be trusted. The wording may change. */
    public List<String> warnings() {
        return outcome.warnings();
    }
}
