package io.driftline.internal.requests;

import io.driftline.Batch;
import io.driftline.Estimator;
import io.driftline.Trajectory;
import io.driftline.internal.results.Wording;
import io.driftline.internal.results.folder.Shard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What every kind of run makes of a request: its files, and how to read and fit them. */
record Fitting(List<Path> files, Batch batch, FitJob.Plan plan) {
    /** @throws WrongSetting with the cause */
    static Fitting of(Request request, Shard shard, Wording wording, Consumer<String> notes) throws IOException {
        Optional<Integer> threads = request.one(Setting.THREADS, SettingValues::whole);
        if (threads.isPresent() && threads.get() < 1) {
            throw new WrongSetting("{} must be at least 1, not " + threads.get(), Setting.THREADS);
        }
        var input = new InputRequest(request);
        Trajectory trajectory = TrajectoryRequest.trajectory(request);
        List<Path> files = InputFiles.of(request, notes);
        Estimator estimator =
                EstimatorRequest.estimator(request).forBatch(shard.of(files).size());
        return new Fitting(
                files,
                Batch.of(estimator).withTrajectory(trajectory).withThreads(threads.orElseGet(estimator::fitsInFlight)),
                new FitJob.Plan(
                        input,
                        components -> request.has(Setting.FIND_OFFSETS)
                                ? estimator.findOffsets(components, trajectory)
                                : components,
                        request.has(Setting.DIAGNOSTICS),
                        wording));
    }
}
