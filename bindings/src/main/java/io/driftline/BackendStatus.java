package io.driftline;

import io.driftline.internal.engine.Backends;
import io.driftline.internal.engine.Probe;
import java.util.List;

/** Whether a backend can run on this machine. */
public final class BackendStatus {
    private final Probe probe;

    private BackendStatus(Probe probe) {
        this.probe = probe;
    }

    /** Every backend, the most preferred first. */
    public static List<BackendStatus> all() {
        return Backends.probes().stream().map(BackendStatus::new).toList();
    }

    /** What {@link Estimator#withBackend} takes. */
    public String name() {
        return probe.name();
    }

    public boolean usable() {
        return probe.backend() != null;
    }

    /** What it runs on, or why it cannot run. */
    public String detail() {
        return probe.detail();
    }
}
