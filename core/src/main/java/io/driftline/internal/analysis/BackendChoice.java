package io.driftline.internal.analysis;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.BackendFailure;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.notice.Notice;
import io.driftline.internal.notice.NoticeKind;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Where the kernels run. No other class of an analysis chooses a backend: each is handed one.
 *
 * @param mayFallBack whether it was chosen by trial, so that the CPU may take over if it fails
 */
public record BackendChoice(String name, boolean mayFallBack) {
    public static final BackendChoice AUTO = new BackendChoice(Backends.AUTO, false);

    /**
     * One that the user asked for.
     *
     * @throws IllegalArgumentException if there is no such backend
     * @throws IllegalStateException if it cannot run here
     */
    public static BackendChoice named(String name) {
        Backends.select(name);
        return new BackendChoice(name, false);
    }

    public int fitsInFlight() {
        return Backends.select(name).fitsInFlight();
    }

    public <T> T compute(Function<Backend, T> work) {
        return run((backend, _) -> work.apply(backend));
    }

    /** @param work is given the backend, and notices to pass on */
    <T> T run(BiFunction<Backend, List<Notice>, T> work) {
        try {
            Backend backend = Backends.select(name);
            return backend.runFit(() -> work.apply(backend, List.of()));
        } catch (BackendFailure failure) {
            if (!mayFallBack) {
                throw failure;
            }
            return work.apply(
                    Backends.select(Backends.AUTO),
                    List.of(NoticeKind.BACKEND_FAILED.with(String.valueOf(failure.getMessage()))));
        }
    }
}
