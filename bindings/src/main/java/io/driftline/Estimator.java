package io.driftline;

import io.driftline.internal.engine.BackendFailure;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.noise.Grid;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The settings of a fit, and the way to run it. Each {@code with} method returns a changed copy. */
public final class Estimator {
    private final Settings settings;

    private Estimator(Settings settings) {
        this.settings = settings;
    }

    /** GMWMX with white and power-law noise, on the best usable backend; rmle for a series of too few epochs. */
    public static Estimator defaults() {
        return new Estimator(new Settings());
    }

    private Estimator with(Consumer<Settings> change) {
        var copy = new Settings(settings);
        change.accept(copy);
        return new Estimator(copy);
    }

    public Estimator withMethod(FitMethod method) {
        return with(copy -> {
            copy.method = method;
            copy.methodIsChosen = true;
        });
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
        return with(copy -> copy.candidates = distinct);
    }

    /** Chooses how likelihoods and generalised least squares are computed. */
    public Estimator withSolver(Solver solver) {
        return with(copy -> copy.solver = solver);
    }

    /**
     * Sets the noise model from its notation.
     *
     * @param notation as for {@link NoiseModel#parseCandidates}
     */
    public Estimator withNoise(String notation) {
        return withNoiseCandidates(NoiseModel.parseCandidates(notation));
    }

    public Estimator withWeights(Weights weights) {
        return with(copy -> copy.weights = weights);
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
        return with(copy -> copy.outlierRanges = interquartileRanges);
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
        return with(copy -> copy.robust = true);
    }

    /**
     * Chooses where the kernels run.
     *
     * @param name {@code auto}, or that of a {@link BackendStatus}
     * @throws IllegalArgumentException if there is no such backend
     * @throws IllegalStateException if it cannot run here, with the reason
     */
    public Estimator withBackend(String name) {
        Backends.select(name);
        return withBackend(name, false);
    }

    private Estimator withBackend(String name, boolean mayFallBack) {
        return with(copy -> {
            copy.backend = name;
            copy.mayFallBack = mayFallBack;
        });
    }

    /**
     * Lets the backend {@code auto} take a GPU for a batch of about this many series, if one passes a self-check and
     * wins a trial of a few seconds. Should it fail later, each fit is redone on the CPU with a warning.
     */
    public Estimator forBatch(int series) {
        return settings.backend.equalsIgnoreCase(Backends.AUTO)
                ? BatchTrial.winner(settings.method, series)
                        .map(backend -> withBackend(backend, true))
                        .orElse(this)
                : this;
    }

    /** How many fits to run at once: one for each core, or many more for a GPU, which batches their calls. */
    public int fitsInFlight() {
        return Backends.select(settings.backend).fitsInFlight();
    }

    /** @param fit is given the settings to use, and warnings to pass on */
    private <T> T onBackend(BiFunction<Settings, List<String>, T> fit) {
        try {
            return Backends.select(settings.backend).runFit(() -> fit.apply(settings, List.of()));
        } catch (BackendFailure failure) {
            if (!settings.mayFallBack) {
                throw failure;
            }
            return fit.apply(
                    withBackend(Backends.AUTO).settings,
                    List.of(failure.getMessage() + "; this series was fitted on the CPU"));
        }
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
        return onBackend((chosen, warnings) -> new TrajectoryProblem(chosen, series, trajectory).fit(warnings));
    }

    /**
     * Searches the components of one station together for steps that neither they nor the trajectory list, by
     * restricted likelihood under the fitted noise. It returns them in their order, each listing what was found, for
     * {@link #fit(TimeSeries, Trajectory)} to estimate. One that cannot be fitted takes no part, and says so.
     *
     * @throws IllegalArgumentException unless they share their sampling
     */
    public List<TimeSeries> findOffsets(List<TimeSeries> components, Trajectory trajectory) {
        return components.isEmpty()
                ? List.of()
                : onBackend((chosen, _) -> new OffsetFinder(chosen, List.copyOf(components)).find(trajectory));
    }

    /**
     * Noise parameters are per row, and power-law noise is as for daily rows.
     *
     * @throws FitException if these data cannot determine this model
     */
    public Fit fit(Regression regression) {
        return onBackend((chosen, warnings) -> {
            double[] values = regression.response();
            var grid = new Grid(values.length, 1);
            return new Fit(
                    new FitRun(chosen, grid, values, _ -> regression.design(), Double.POSITIVE_INFINITY, warnings)
                            .outcome());
        });
    }
}
