package io.driftline.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * What became of one backend on this machine.
 *
 * @param backend null when it cannot run
 * @param detail what it runs on, or why it cannot run
 */
public record Probe(String name, @Nullable Backend backend, String detail) {
    public static Probe usable(Backend backend) {
        return new Probe(backend.name(), backend, backend.description());
    }

    public static Probe refused(String name, String reason) {
        return new Probe(name, null, reason);
    }
}
