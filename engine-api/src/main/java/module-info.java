/** The interface between Driftline's estimators and its backends. It is not for use by other programs. */
module io.driftline.engine {
    requires static org.jspecify;

    exports io.driftline.internal.engine to
            io.driftline,
            io.driftline.core,
            io.driftline.engine.cpu;

    uses io.driftline.internal.engine.BackendProvider;
}
