package io.driftline.internal.gpu;

import static io.driftline.internal.gpu.Driver.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jcuda.Pointer;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.CUstream;
import jcuda.driver.CUstream_flags;
import jcuda.driver.JCudaDriver;

/**
 * One GPU with its kernels, stream, plans and memory. Buffers only ever grow, so a warm round allocates nothing. Only
 * the thread that opened it may use it. Sizes count doubles.
 */
final class Device implements AutoCloseable {
    private static final int WARP = 32;
    private static final int MOST_PLANS = 256;

    /** What one {@link ByteBuffer} can hold. */
    private static final long MOST_TRANSFERRED = Integer.MAX_VALUE / Double.BYTES;

    private final CUdevice device;
    private final Cufft cufft;
    private final CUstream stream = new CUstream();
    private final CUmodule module = new CUmodule();
    private final Map<Kernel, CUfunction> functions = new EnumMap<>(Kernel.class);
    private final Map<Cufft.Shape, Integer> plans = new HashMap<>();
    private final long freeMemory;
    private final CUdeviceptr residents = new CUdeviceptr();
    private long residentSize;
    private CUdeviceptr arena = new CUdeviceptr();
    private long arenaSize;
    private Pointer pinned = new Pointer();
    private long pinnedSize;
    private boolean closed;

    Device(int ordinal) {
        int version = Driver.version();
        device = Driver.device(ordinal);
        cufft = new Cufft(version);
        var context = new CUcontext();
        check("cuDevicePrimaryCtxRetain", JCudaDriver.cuDevicePrimaryCtxRetain(context, device));
        check("cuCtxSetCurrent", JCudaDriver.cuCtxSetCurrent(context));
        check("cuStreamCreate", JCudaDriver.cuStreamCreate(stream, CUstream_flags.CU_STREAM_NON_BLOCKING));
        byte[] ptx = ptx();
        check("cuModuleLoadData", JCudaDriver.cuModuleLoadData(module, Arrays.copyOf(ptx, ptx.length + 1)));
        for (Kernel kernel : Kernel.values()) {
            var function = new CUfunction();
            check("cuModuleGetFunction", JCudaDriver.cuModuleGetFunction(function, module, kernel.entry()));
            functions.put(kernel, function);
        }
        long[] free = new long[1];
        check("cuMemGetInfo", JCudaDriver.cuMemGetInfo(free, new long[1]));
        freeMemory = free[0] / Double.BYTES;
        try {
            check("cuMemAlloc", JCudaDriver.cuMemAlloc(residents, Double.BYTES * (freeMemory / 8)));
            residentSize = freeMemory / 8;
        } catch (OutOfDeviceMemory taken) {
            // Everything is then uploaded anew for each operation.
            residentSize = 0;
        }
    }

    static byte[] ptx() {
        try (InputStream resource = Device.class.getResourceAsStream("kernels.ptx")) {
            return Objects.requireNonNull(resource).readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    String name() {
        return Driver.name(device);
    }

    long arena() {
        return Driver.address(arena);
    }

    long residents() {
        return Driver.address(residents);
    }

    long residentSize() {
        return residentSize;
    }

    /** Makes room for a round, and returns the pinned buffer that mirrors the start of the arena. */
    ByteBuffer reserve(long transferred, long total, List<Cufft.Shape> shapes) {
        // The other half is for residents and for the work areas of the plans.
        if (total > freeMemory / 2 || transferred > MOST_TRANSFERRED) {
            throw new OutOfDeviceMemory();
        }
        try {
            grow(transferred, total, shapes);
        } catch (OutOfDeviceMemory full) {
            releasePools();
            grow(transferred, total, shapes);
        }
        return pinned.getByteBuffer(0, Double.BYTES * transferred).order(ByteOrder.nativeOrder());
    }

    private void grow(long transferred, long total, List<Cufft.Shape> shapes) {
        if (total > arenaSize) {
            releaseArena();
            check("cuMemAlloc", JCudaDriver.cuMemAlloc(arena, Double.BYTES * total));
            arenaSize = total;
        }
        if (transferred > pinnedSize) {
            releasePinned();
            check("cuMemAllocHost", JCudaDriver.cuMemAllocHost(pinned, Double.BYTES * transferred));
            pinnedSize = transferred;
        }
        if (plans.size() > MOST_PLANS) {
            releasePlans();
        }
        shapes.forEach(shape -> plans.computeIfAbsent(shape, _ -> cufft.plan(shape, Driver.address(stream))));
    }

    void upload(long size) {
        check("cuMemcpyHtoDAsync", JCudaDriver.cuMemcpyHtoDAsync(arena, pinned, Double.BYTES * size, stream));
    }

    /** @param blocksPerTask for a kernel that spreads a task over a grid */
    void launch(Kernel kernel, long table, int count, int blocksPerTask, long work) {
        // A warp to a block, so that a few hundred threads still reach many multiprocessors.
        boolean byThread = kernel.spread == Kernel.Spread.THREAD;
        int gridX = byThread ? Math.ceilDiv(count, WARP) : count;
        int gridY = kernel.spread == Kernel.Spread.GRID ? blocksPerTask : 1;
        int threads = byThread ? WARP : Kernel.BLOCK_THREADS;
        Pointer arguments = Driver.arguments(table, count, work);
        check(
                kernel.entry(),
                JCudaDriver.cuLaunchKernel(
                        functions.get(kernel), gridX, gridY, 1, threads, 1, 1, 0, stream, arguments, null));
    }

    void transform(Cufft.Shape shape, long real, long complex) {
        cufft.execute(Objects.requireNonNull(plans.get(shape)), shape.forward(), real, complex);
    }

    void downloadAndWait(long from, long size) {
        long offset = Double.BYTES * from;
        if (size > 0) {
            check(
                    "cuMemcpyDtoHAsync",
                    JCudaDriver.cuMemcpyDtoHAsync(
                            pinned.withByteOffset(offset), arena.withByteOffset(offset), Double.BYTES * size, stream));
        }
        check("cuStreamSynchronize", JCudaDriver.cuStreamSynchronize(stream));
    }

    private void releasePools() {
        releasePlans();
        releaseArena();
        releasePinned();
    }

    private void releasePlans() {
        plans.values().forEach(cufft::destroy);
        plans.clear();
    }

    private void releaseArena() {
        if (arenaSize > 0) {
            check("cuMemFree", JCudaDriver.cuMemFree(arena));
        }
        arena = new CUdeviceptr();
        arenaSize = 0;
    }

    private void releasePinned() {
        if (pinnedSize > 0) {
            check("cuMemFreeHost", JCudaDriver.cuMemFreeHost(pinned));
        }
        pinned = new Pointer();
        pinnedSize = 0;
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        releasePools();
        if (residentSize > 0) {
            check("cuMemFree", JCudaDriver.cuMemFree(residents));
        }
        check("cuModuleUnload", JCudaDriver.cuModuleUnload(module));
        check("cuStreamDestroy", JCudaDriver.cuStreamDestroy(stream));
        check("cuDevicePrimaryCtxRelease", JCudaDriver.cuDevicePrimaryCtxRelease(device));
    }
}
