package io.driftline;

import io.driftline.internal.analysis.Analysis;
import io.driftline.internal.analysis.BackendChoice;
import io.driftline.internal.analysis.EstimatorSettings;
import io.driftline.internal.solvers.SolverKind;
import java.util.List;

/** The settings of a fit, and the way to run it. Each {@code with} method returns a changed copy. */
public final class Estimator {
    private final EstimatorSettings settings;

    private Estimator(EstimatorSettings settings) {
        this.settings = settings;
    }

    /** GMWMX with white and power-law noise, on the best usable backend; rmle for a series of too few epochs. */
    public static Estimator defaults() {
        return new Estimator(EstimatorSettings.DEFAULTS);
    }

    public Estimator withMethod(FitMethod method) {
        return new Estimator(settings.withMethod(method.method()));
    }

    public Estimator withNoise(NoiseModel noise) {
        return withNoiseCandidates(List.of(noise));
    }

    /**
     * Fits each model, and keeps the one whose likelihood has the lowest BIC; {@link Fit#candidates} lists them all.
     * The likelihood is that of {@link FitMethod#RMLE}, unless the method is {@link FitMethod#MLE}.
     */
    public Estimator withNoiseCandidates(List<NoiseModel> candidates) {
        List<NoiseModel> distinct = candidates.stream().distinct().toList();
        if (distinct.isEmpty()) {
            throw new IllegalArgumentException("there must be at least one noise model");
        }
        return new Estimator(
                settings.withCandidates(distinct.stream().map(NoiseModel::sum).toList()));
    }

    /** Chooses how likelihoods and generalised least squares are computed. */
    public Estimator withSolver(Solver solver) {
        return new Estimator(settings.withSolver(SolverKind.valueOf(solver.name())));
    }

    /**
     * Sets the noise model from its notation.
     *
     * @param notation as for {@link NoiseModel#parseCandidates}
     */
    public Estimator withNoise(String notation) {
        return withNoiseCandidates(NoiseModel.parseCandidates(notation));
    }

    /** The level of the intervals, from 0.5 to 0.9999. The default is 0.95. */
    public Estimator withConfidence(double level) {
        if (!(level >= 0.5 && level <= 0.9999)) {
            throw new IllegalArgumentException(
                    "the level must be from 0.5 to 0.9999, such as 0.68 or 0.99; not " + level);
        }
        return new Estimator(settings.withConfidence(level));
    }

    public Estimator withWeights(Weights weights) {
        return new Estimator(settings.withFullWeights(weights == Weights.FULL));
    }

    /**
     * Repeatedly leaves out observations whose least-squares residual is more than so many interquartile ranges from
     * the median. The default is 3 for a {@link TimeSeries}, and no rejection for a {@link Regression}.
     */
    public Estimator withOutlierRejection(double interquartileRanges) {
        if (!(interquartileRanges >= 1)) {
            throw new IllegalArgumentException("the outlier limit must be at least 1 interquartile range, not "
                    + interquartileRanges + ": a lower one eats the noise itself");
        }
        return new Estimator(settings.withOutlierRanges(interquartileRanges));
    }

    public Estimator withoutOutlierRejection() {
        return withOutlierRejection(Double.POSITIVE_INFINITY);
    }

    /**
     * Shrinks each observation whose innovation, its surprise given the past, is over three robust standard deviations,
     * and fits again until that settles; see {@link Fit#shrunk}. The noise needs a state-space form. Outliers are then
     * rejected only if {@link #withOutlierRejection} asks for it too.
     */
    public Estimator withRobustFilter() {
        return new Estimator(settings.withRobustFilter());
    }

    /**
     * Chooses where the kernels run.
     *
     * @param name {@code auto}, or that of a {@link BackendStatus}
     * @throws IllegalArgumentException if there is no such backend
     * @throws IllegalStateException if it cannot run here, with the reason
     */
    public Estimator withBackend(String name) {
        return new Estimator(settings.withBackend(BackendChoice.named(name)));
    }

    /**
     * Lets the backend {@code auto} take a GPU for a batch of about this many series, if one passes a self-check and
     * wins a trial of a few seconds. Should it fail later, each fit is redone on the CPU with a warning.
     */
    public Estimator forBatch(int series) {
        return new Estimator(Analysis.forBatch(settings, series));
    }

    /** How many fits to run at once: one for each core, or many more for a GPU, which batches their calls. */
    public int fitsInFlight() {
        return settings.backend().fitsInFlight();
    }

    /** Fits {@link Trajectory#standard()}. */
    public TrajectoryFit fit(TimeSeries series) {
        return fit(series, Trajectory.standard());
    }

    /**
     * Fits the trajectory together with the events that the series lists.
     *
     * @throws FitException if these data cannot determine this model
     */
    public TrajectoryFit fit(TimeSeries series, Trajectory trajectory) {
        return new TrajectoryFit(Failures.fitting(() -> Analysis.fit(settings, series.data(), trajectory.spec())));
    }

    /**
     * Searches the components of one station together for steps that neither they nor the trajectory list, by
     * restricted likelihood under the fitted noise. It returns them in their order, each listing what was found, for
     * {@link #fit(TimeSeries, Trajectory)} to estimate. One that cannot be fitted takes no part, and says so.
     *
     * @throws IllegalArgumentException unless they share their sampling
     */
    public List<TimeSeries> findOffsets(List<TimeSeries> components, Trajectory trajectory) {
        return Failures.fitting(() -> Analysis.findOffsets(
                        settings, components.stream().map(TimeSeries::data).toList(), trajectory.spec()))
                .stream()
                .map(TimeSeries::new)
                .toList();
    }

    /**
     * Noise parameters are per row, and power-law noise is as for daily rows.
     *
     * @throws FitException if these data cannot determine this model
     */
    public Fit fit(Regression regression) {
        return new Fit(Failures.fitting(() -> Analysis.fit(settings, regression.design(), regression.response())));
    }
}
