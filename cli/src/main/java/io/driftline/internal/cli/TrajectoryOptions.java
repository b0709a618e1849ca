package io.driftline.internal.cli;

import io.driftline.Epochs;
import io.driftline.Trajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    Trajectory trajectory(CommandSpec command) {
        Trajectory polynomial =
                Usage.checked(command, "--degree", () -> Trajectory.standard().withDegree(degree));
        Trajectory trajectory = Usage.checked(command, "--periods", () -> withPeriods(polynomial));
        for (String date : offsets) {
            trajectory = trajectory.withOffset(Usage.checked(command, "--offset", () -> Epochs.parse(date)));
        }
        return trajectory;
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
