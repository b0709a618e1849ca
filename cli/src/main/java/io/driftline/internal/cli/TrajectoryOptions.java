package io.driftline.internal.cli;

import io.driftline.Epochs;
import io.driftline.Station;
import io.driftline.Trajectory;
import io.driftline.Transient.Shape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of {@code fit} that say which deterministic terms to estimate. */
final class TrajectoryOptions {
    @Option(names = "--degree", paramLabel = "N", description = "Degree of the polynomial. Default: 1.")
    private int degree = 1;

    @Option(
            names = "--periods",
            paramLabel = "DAYS,...|none",
            description = "Periodic terms. Default: 365.25,182.625, less those the series cannot resolve.")
    private @Nullable String periods;

    @Option(
            names = "--offset",
            paramLabel = "DATE",
            split = ",",
            description = "A step beyond those in the file; repeatable. A DATE is ISO, an MJD or a decimal year.")
    private List<String> offsets = new ArrayList<>();

    @Option(names = "--find-offsets", description = "Search all components together for steps that are not listed.")
    private boolean findOffsets;

    @Option(names = "--break", paramLabel = "DATE", split = ",", description = "A change of rate; repeatable.")
    private List<String> breaks = new ArrayList<>();

    @Option(
            names = "--log",
            paramLabel = "DATE[,DAYS]",
            description = "Logarithmic post-seismic motion; repeatable. Without DAYS the time constant is estimated.")
    private List<String> logs = new ArrayList<>();

    @Option(names = "--exp", paramLabel = "DATE[,DAYS]", description = "Exponential post-seismic motion, likewise.")
    private List<String> exponentials = new ArrayList<>();

    @Option(names = "--tanh", paramLabel = "DATE[,DAYS]", description = "Slow slip centred on DATE, likewise.")
    private List<String> slowSlips = new ArrayList<>();

    @Option(
            names = "--postseismic",
            paramLabel = "log|exp[,DAYS]",
            description = "Such a term at each earthquake of --steps; repeatable.")
    private List<String> postSeismic = new ArrayList<>();

    @Option(
            names = "--regressor",
            paramLabel = "FILE",
            description = "Another series, such as a loading model, to fit a multiple of; repeatable.")
    private List<Path> regressors = new ArrayList<>();

    boolean findsOffsets() {
        return findOffsets;
    }

    Trajectory trajectory(CommandSpec command, boolean hasSteps) {
        if (!postSeismic.isEmpty() && !hasSteps) {
            throw Usage.wrong(
                    command, "--postseismic needs --steps for its earthquakes; for one date use --log or --exp");
        }
        Trajectory polynomial =
                Usage.checked(command, "--degree", () -> Trajectory.standard().withDegree(degree));
        Trajectory trajectory = Usage.checked(command, "--periods", () -> withPeriods(polynomial));
        trajectory = withEach(
                command, "--offset", trajectory, offsets, (sofar, date) -> sofar.withOffset(Epochs.parse(date)));
        trajectory = withEach(
                command, "--break", trajectory, breaks, (sofar, date) -> sofar.withRateChange(Epochs.parse(date)));
        trajectory = withEach(command, "--log", trajectory, logs, withTransient(Shape.LOG));
        trajectory = withEach(command, "--exp", trajectory, exponentials, withTransient(Shape.EXP));
        trajectory = withEach(command, "--tanh", trajectory, slowSlips, withTransient(Shape.TANH));
        trajectory = withEach(command, "--postseismic", trajectory, postSeismic, TrajectoryOptions::withPostSeismic);
        return withEach(command, "--regressor", trajectory, regressors, this::withRegressor);
    }

    private static <T> Trajectory withEach(
            CommandSpec command,
            String option,
            Trajectory start,
            List<T> values,
            BiFunction<Trajectory, T, Trajectory> add) {
        Trajectory trajectory = start;
        for (T value : values) {
            Trajectory before = trajectory;
            trajectory = Usage.checked(command, option, () -> add.apply(before, value));
        }
        return trajectory;
    }

    private static BiFunction<Trajectory, String, Trajectory> withTransient(Shape shape) {
        return (trajectory, text) -> {
            String[] parts = text.split(",", 2);
            double mjd = Epochs.parse(parts[0]);
            return parts.length == 1
                    ? trajectory.withTransient(shape, mjd)
                    : trajectory.withTransient(shape, mjd, Usage.number(parts[1]));
        };
    }

    private static Trajectory withPostSeismic(Trajectory trajectory, String text) {
        String[] parts = text.split(",", 2);
        Shape shape = switch (parts[0].strip().toLowerCase(Locale.ROOT)) {
            case "log" -> Shape.LOG;
            case "exp" -> Shape.EXP;
            default ->
                throw new IllegalArgumentException(
                        "write log or exp, perhaps with days as in log,30; not '" + text + "'");
        };
        return parts.length == 1
                ? trajectory.withPostSeismic(shape)
                : trajectory.withPostSeismic(shape, Usage.number(parts[1]));
    }

    /** Named after its file, and by the whole path if another has that name. */
    private Trajectory withRegressor(Trajectory trajectory, Path file) {
        boolean shared = regressors.stream()
                        .filter(other -> Objects.equals(other.getFileName(), file.getFileName()))
                        .count()
                > 1;
        try {
            return trajectory.withRegressor(String.valueOf(shared ? file : file.getFileName()), Station.read(file));
        } catch (IOException unreadable) {
            throw new IllegalArgumentException(Messages.cause(unreadable), unreadable);
        }
    }

    private Trajectory withPeriods(Trajectory trajectory) {
        if (periods == null) {
            return trajectory;
        }
        return periods.equalsIgnoreCase("none")
                ? trajectory.withPeriods()
                : trajectory.withPeriods(Arrays.stream(periods.split(",", -1))
                        .mapToDouble(Usage::number)
                        .toArray());
    }
}
