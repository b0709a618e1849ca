/** Driftline's Java API. Start from {@link io.driftline.Estimator}. */
module io.driftline {
    requires ch.randelshofer.fastdoubleparser;
    requires ejml.core;
    requires ejml.ddense;
    requires hipparchus.core;
    requires io.driftline.engine;
    requires static transitive org.jspecify;

    exports io.driftline;
}
