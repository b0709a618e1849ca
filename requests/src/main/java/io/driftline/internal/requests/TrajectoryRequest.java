package io.driftline.internal.requests;

import io.driftline.Epochs;
import io.driftline.Station;
import io.driftline.Trajectory;
import io.driftline.Transient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;

/** The settings that say which deterministic terms to estimate. */
final class TrajectoryRequest {
    private TrajectoryRequest() {}

    static Trajectory trajectory(Request request) {
        if (request.has(Setting.POSTSEISMIC) && !request.has(Setting.STEPS)) {
            throw new WrongSetting(
                    "{} needs {} for its earthquakes; for one date use {} or {}",
                    Setting.POSTSEISMIC,
                    Setting.STEPS,
                    Setting.LOG,
                    Setting.EXP);
        }
        Trajectory terms = Trajectory.standard();
        terms = request.applied(
                Setting.DEGREE, terms, (sofar, degree) -> sofar.withDegree(SettingValues.whole(degree)));
        terms = request.applied(Setting.PERIODS, terms, TrajectoryRequest::withPeriods);
        terms = request.applied(Setting.OFFSET, terms, (sofar, date) -> sofar.withOffset(Epochs.parse(date)));
        terms = request.applied(Setting.BREAK, terms, (sofar, date) -> sofar.withRateChange(Epochs.parse(date)));
        terms = request.applied(Setting.LOG, terms, withTransient(Transient.Shape.LOG));
        terms = request.applied(Setting.EXP, terms, withTransient(Transient.Shape.EXP));
        terms = request.applied(Setting.TANH, terms, withTransient(Transient.Shape.TANH));
        terms = request.applied(Setting.POSTSEISMIC, terms, TrajectoryRequest::withPostSeismic);
        List<Path> regressors = request.all(Setting.REGRESSOR, Path::of);
        return request.applied(
                Setting.REGRESSOR, terms, (sofar, file) -> withRegressor(sofar, Path.of(file), regressors));
    }

    private static Trajectory withPeriods(Trajectory trajectory, String periods) {
        return periods.equalsIgnoreCase("none")
                ? trajectory.withPeriods()
                : trajectory.withPeriods(Arrays.stream(periods.split(",", -1))
                        .mapToDouble(SettingValues::number)
                        .toArray());
    }

    private static BiFunction<Trajectory, String, Trajectory> withTransient(Transient.Shape shape) {
        return (trajectory, text) -> {
            String[] parts = text.split(",", 2);
            double mjd = Epochs.parse(parts[0]);
            return parts.length == 1
                    ? trajectory.withTransient(shape, mjd)
                    : trajectory.withTransient(shape, mjd, SettingValues.number(parts[1]));
        };
    }

    private static Trajectory withPostSeismic(Trajectory trajectory, String text) {
        String[] parts = text.split(",", 2);
        Transient.Shape shape = switch (parts[0].strip().toLowerCase(Locale.ROOT)) {
            case "log" -> Transient.Shape.LOG;
            case "exp" -> Transient.Shape.EXP;
            default ->
                throw new IllegalArgumentException(
                        "write log or exp, perhaps with days as in log,30; not '" + text + "'");
        };
        return parts.length == 1
                ? trajectory.withPostSeismic(shape)
                : trajectory.withPostSeismic(shape, SettingValues.number(parts[1]));
    }

    /** Named after its file, and by the whole path if another has that name. */
    private static Trajectory withRegressor(Trajectory trajectory, Path file, List<Path> all) {
        boolean shared = all.stream()
                        .filter(other -> Objects.equals(other.getFileName(), file.getFileName()))
                        .count()
                > 1;
        try {
            return trajectory.withRegressor(String.valueOf(shared ? file : file.getFileName()), Station.read(file));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
