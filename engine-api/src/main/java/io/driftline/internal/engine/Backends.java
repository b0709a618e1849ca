package io.driftline.internal.engine;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/** Chooses among the backends on the class or module path. */
public final class Backends {
    /** The name that asks for the best usable backend. */
    public static final String AUTO = "auto";

    private static final List<Probe> PROBES =
            ServiceLoader.load(BackendProvider.class, Backends.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparingInt(BackendProvider::preference).reversed())
                    .map(BackendProvider::probe)
                    .toList();
    private static final AtomicBoolean FALLBACK_LOGGED = new AtomicBoolean();

    private Backends() {}

    /** Every backend, the most preferred first. */
    public static List<Probe> probes() {
        return PROBES;
    }

    /**
     * The backend of that name, or for {@link #AUTO} the best usable one.
     *
     * @throws IllegalArgumentException if there is no such backend
     * @throws IllegalStateException if it cannot run here
     */
    public static Backend select(String name) {
        if (name.equalsIgnoreCase(AUTO)) {
            return best();
        }
        for (Probe probe : PROBES) {
            if (probe.name().equalsIgnoreCase(name)) {
                Backend backend = probe.backend();
                if (backend == null) {
                    throw new IllegalStateException(refusal(probe));
                }
                return backend;
            }
        }
        String names = PROBES.stream().map(Probe::name).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("unknown backend '" + name + "'; choose from auto, " + names);
    }

    private static Backend best() {
        for (Probe probe : PROBES) {
            Backend backend = probe.backend();
            if (backend != null) {
                if (PROBES.getFirst().backend() == null && !FALLBACK_LOGGED.getAndSet(true)) {
                    System.getLogger("io.driftline")
                            .log(System.Logger.Level.WARNING, refusal(PROBES.getFirst()) + "; using " + probe.name());
                }
                return backend;
            }
        }
        throw new IllegalStateException("no backend was found; put driftline-engine-cpu on the class or module path");
    }

    private static String refusal(Probe probe) {
        return "the " + probe.name() + " backend cannot run: " + probe.detail();
    }
}
