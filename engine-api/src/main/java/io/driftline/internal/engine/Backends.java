package io.driftline.internal.engine;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses among the backends on the class or module path. Each is probed when it is first wanted. */
public final class Backends {
    /** The name that asks for the best usable backend for one series at a time. */
    public static final String AUTO = "auto";

    /** Names the backend that {@link #AUTO} is to stand for; the launcher sets it for a short run. */
    private static final String AUTO_PROPERTY = "driftline.auto";

    private static final List<Entry> ENTRIES =
            ServiceLoader.load(BackendProvider.class, Backends.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparingInt(BackendProvider::preference).reversed())
                    .map(Entry::new)
                    .toList();
    private static final AtomicBoolean FALLBACK_LOGGED = new AtomicBoolean();

    private Backends() {}

    private static final class Entry {
        final BackendProvider provider;
        private @Nullable Probe probe;

        Entry(BackendProvider provider) {
            this.provider = provider;
        }

        synchronized Probe probe() {
            if (probe == null) {
                probe = provider.probe();
            }
            return probe;
        }
    }

    /** Every backend, the most preferred first. */
    public static List<Probe> probes() {
        return ENTRIES.stream().map(Entry::probe).toList();
    }

    /** The backends that can pay only on many series at once. */
    public static List<Probe> forBatches() {
        return ENTRIES.stream()
                .filter(entry -> entry.provider.needsBatches())
                .map(Entry::probe)
                .toList();
    }

    /**
     * The backend of that name, or for {@link #AUTO} the best usable one.
     *
     * @throws IllegalArgumentException if there is no such backend
     * @throws IllegalStateException if it cannot run here
     */
    public static Backend select(String name) {
        if (name.equalsIgnoreCase(AUTO)) {
            String standIn = System.getProperty(AUTO_PROPERTY, AUTO);
            return standIn.equalsIgnoreCase(AUTO) ? best() : select(standIn);
        }
        for (Entry entry : ENTRIES) {
            if (entry.provider.name().equalsIgnoreCase(name)) {
                Backend backend = entry.probe().backend();
                if (backend == null) {
                    throw new IllegalStateException(refusal(entry.probe()));
                }
                return backend;
            }
        }
        String names = ENTRIES.stream().map(entry -> entry.provider.name()).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("unknown backend '" + name + "'; choose from auto, " + names);
    }

    private static Backend best() {
        Probe passedOver = null;
        for (Entry entry : ENTRIES) {
            if (entry.provider.needsBatches()) {
                continue;
            }
            Backend backend = entry.probe().backend();
            if (backend != null) {
                if (passedOver != null && !FALLBACK_LOGGED.getAndSet(true)) {
                    System.getLogger("io.driftline")
                            .log(System.Logger.Level.WARNING, refusal(passedOver) + "; using " + backend.name());
                }
                return backend;
            }
            passedOver = entry.probe();
        }
        throw new IllegalStateException("no backend was found; put driftline-engine-cpu on the class or module path");
    }

    private static String refusal(Probe probe) {
        return "the " + probe.name() + " backend cannot run: " + probe.detail();
    }
}
