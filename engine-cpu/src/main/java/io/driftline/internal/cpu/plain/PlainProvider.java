package io.driftline.internal.cpu.plain;

import io.driftline.internal.cpu.CpuBackend;
import io.driftline.internal.engine.BackendProvider;
import io.driftline.internal.engine.Probe;

/** Offers the {@code plain} backend, which runs anywhere. */
public final class PlainProvider implements BackendProvider {
    @Override
    public String name() {
        return "plain";
    }

    @Override
    public int preference() {
        return 0;
    }

    @Override
    public Probe probe() {
        return Probe.usable(new CpuBackend(name(), "scalar Java, the reference", new PlainLoops()));
    }
}
