/** The {@code plain} and {@code simd} backends. */
module io.driftline.engine.cpu {
    requires io.driftline.engine;
    requires static jdk.incubator.vector;
    requires static org.jspecify;
    requires jdk.management;

    provides io.driftline.internal.engine.BackendProvider with
            io.driftline.internal.cpu.plain.PlainProvider,
            io.driftline.internal.cpu.simd.SimdProvider;
}
