package io.driftline.internal.gpu;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import io.driftline.internal.engine.BackendFailure;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The five functions of cuFFT that batched real transforms need. */
@SuppressWarnings("restricted")
final class Cufft {
    private static final String PATH_PROPERTY = "driftline.cufft";
    private static final int D2Z = 0x6a;
    private static final int Z2D = 0x6c;
    private static final int ALLOCATION_FAILED = 2;

    record Shape(int length, int batch, boolean forward) {}

    private final SymbolLookup library;
    private final Map<String, MethodHandle> functions = new HashMap<>();

    Cufft(int driverVersion) {
        String path = System.getProperty(PATH_PROPERTY);
        List<String> names = List.of("libcufft.so.12", "cufft64_12.dll", "libcufft.so.11", "cufft64_11.dll");
        // cuFFT 12 belongs to CUDA 13, and needs its driver.
        library = load(path != null ? List.of(path) : names.subList(driverVersion >= 13_000 ? 0 : 2, names.size()));
    }

    private static SymbolLookup load(List<String> names) {
        if (names.isEmpty()) {
            throw new BackendFailure(
                    "cuFFT was not found; install it from the CUDA toolkit, or name it with -D" + PATH_PROPERTY);
        }
        try {
            return SymbolLookup.libraryLookup(names.getFirst(), Arena.global());
        } catch (IllegalArgumentException absent) {
            return load(names.subList(1, names.size()));
        }
    }

    int plan(Shape shape, long stream) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment handle = arena.allocate(JAVA_INT);
            MemorySegment length = arena.allocateFrom(JAVA_INT, shape.length);
            MemorySegment packed = MemorySegment.NULL;
            call(
                    "cufftPlanMany",
                    handle,
                    1,
                    length,
                    packed,
                    1,
                    0,
                    packed,
                    1,
                    0,
                    shape.forward ? D2Z : Z2D,
                    shape.batch);
            int plan = handle.get(JAVA_INT, 0);
            call("cufftSetStream", plan, MemorySegment.ofAddress(stream));
            return plan;
        }
    }

    /** Unnormalised; the inverse overwrites its input. */
    void execute(int plan, boolean forward, long real, long complex) {
        call(
                forward ? "cufftExecD2Z" : "cufftExecZ2D",
                plan,
                MemorySegment.ofAddress(forward ? real : complex),
                MemorySegment.ofAddress(forward ? complex : real));
    }

    void destroy(int plan) {
        call("cufftDestroy", plan);
    }

    /** Every argument is an int or a pointer, and every result a status. */
    private void call(String name, Object... arguments) {
        int status;
        try {
            status = (int)
                    functions.computeIfAbsent(name, _ -> bind(name, arguments)).invokeWithArguments(arguments);
        } catch (Throwable failure) {
            throw new BackendFailure(name + " could not be called: " + failure);
        }
        if (status != 0) {
            throw status == ALLOCATION_FAILED
                    ? new OutOfDeviceMemory()
                    : new BackendFailure("the GPU failed in " + name + " with status " + status);
        }
    }

    private MethodHandle bind(String name, Object[] arguments) {
        MemoryLayout[] layouts = Arrays.stream(arguments)
                .map(argument -> argument instanceof Integer ? JAVA_INT : ADDRESS)
                .toArray(MemoryLayout[]::new);
        return Linker.nativeLinker()
                .downcallHandle(library.findOrThrow(name), FunctionDescriptor.of(JAVA_INT, layouts));
    }
}
