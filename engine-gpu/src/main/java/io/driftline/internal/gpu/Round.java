package io.driftline.internal.gpu;

import io.driftline.internal.gpu.Address.Region;
import io.driftline.internal.gpu.Program.Stage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Many programs run as one: a single upload of all inputs and task tables, one launch for each group of stages that can
 * share it, and a single download. Device memory holds tables, inputs, outputs, temporaries and work space in that
 * order.
 */
final class Round {
    /** Elements for each thread of a grid: enough to hide the reading of its task. */
    private static final int ELEMENTS_PER_THREAD = 16;

    private static final Address WORK = new Address(Region.WORK, 0);

    /** A task, and which program's regions its addresses are in. */
    private record Task(int program, List<Object> fields) {}

    private sealed interface Step {}

    private record Launch(Kernel kernel, int firstTask, int count, long size) implements Step {}

    private record Transform(Cufft.Shape shape, Address real, Address complex) implements Step {}

    private final List<Program> programs;
    private final List<Task> tasks = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final long[] inputs;
    private final long[] outputs;
    private final long[] temporaries;
    private long workSize;

    Round(List<Program> programs) {
        this.programs = programs;
        schedule();
        inputs = layOut(Region.INPUT, Address.aligned((long) tasks.size() * Kernel.TASK_WORDS));
        outputs = layOut(Region.OUTPUT, inputs[programs.size()]);
        temporaries = layOut(Region.TEMPORARY, outputs[programs.size()]);
    }

    /** Where each program's region starts, and last where they all end. */
    private long[] layOut(Region region, long start) {
        long[] starts = new long[programs.size() + 1];
        starts[0] = start;
        for (int p = 0; p < programs.size(); p++) {
            starts[p + 1] = starts[p] + programs.get(p).size(region);
        }
        return starts;
    }

    /** Takes next the stage of the program with most left to do, so that shorter ones wait for it and join in. */
    private void schedule() {
        int[] done = new int[programs.size()];
        while (true) {
            Map<Program.Key, List<Integer>> waiting = new LinkedHashMap<>();
            Program.Key next = null;
            int mostLeft = 0;
            for (int p = 0; p < done.length; p++) {
                List<Stage> stages = programs.get(p).stages;
                if (done[p] < stages.size()) {
                    Program.Key key = stages.get(done[p]).key();
                    waiting.computeIfAbsent(key, _ -> new ArrayList<>()).add(p);
                    next = stages.size() - done[p] > mostLeft ? key : next;
                    mostLeft = Math.max(mostLeft, stages.size() - done[p]);
                }
            }
            if (next == null) {
                return;
            }
            List<Task> merged = new ArrayList<>();
            long size = 0;
            for (int p : waiting.getOrDefault(next, List.of())) {
                Stage stage = programs.get(p).stages.get(done[p]++);
                stage.tasks().forEach(fields -> merged.add(new Task(p, fields)));
                size = Math.max(size, stage.size());
            }
            if (next.transformLength() > 0) {
                addTransform(next, merged);
            } else {
                addLaunch(next.kernel(), merged, size);
            }
        }
    }

    private void addLaunch(Kernel kernel, List<Task> merged, long size) {
        steps.add(new Launch(kernel, tasks.size(), merged.size(), size));
        tasks.addAll(merged);
        if (kernel.spread == Kernel.Spread.THREAD) {
            workSize = Math.max(workSize, size * merged.size());
        }
    }

    /**
     * cuFFT wants its batch side by side, so a kernel gathers it into the work space and another scatters the results.
     */
    private void addTransform(Program.Key key, List<Task> merged) {
        boolean forward = key.kernel() == Kernel.PADDED_COPY;
        long length = key.transformLength();
        long spectrum = length + 2;
        // Few batch sizes, so that plans are reused; at most a quarter of a batch is padding.
        int grain = Math.max(1, Integer.highestOneBit(merged.size()) / 4);
        int batch = grain * Math.ceilDiv(merged.size(), grain);
        Address complex = WORK.plus(batch * length);
        workSize = Math.max(workSize, batch * (length + spectrum));
        List<Task> gather = new ArrayList<>();
        List<Task> scatter = new ArrayList<>();
        for (int row = 0; row < batch; row++) {
            Task task = merged.get(Math.min(row, merged.size() - 1));
            List<Object> fields = task.fields;
            Address real = WORK.plus(row * length);
            Address bins = complex.plus(row * spectrum);
            List<Object> feed = new ArrayList<>(forward ? fields.subList(0, 2) : fields.subList(2, fields.size()));
            feed.addAll(forward ? List.of(real, length, 1.0) : List.of(bins, spectrum / 2));
            gather.add(new Task(task.program, feed));
            if (row < merged.size()) {
                scatter.add(new Task(
                        task.program,
                        forward
                                ? List.of(bins, spectrum, fields.get(2), spectrum, 1.0)
                                : List.of(real, fields.get(1), fields.get(0), fields.get(1), 1.0 / length)));
            }
        }
        addLaunch(key.kernel(), gather, length);
        steps.add(new Transform(new Cufft.Shape(key.transformLength(), batch, forward), WORK, complex));
        addLaunch(Kernel.PADDED_COPY, scatter, length);
    }

    /** @throws OutOfDeviceMemory before anything has been queued */
    void run(Device device) {
        long uploaded = inputs[programs.size()];
        long transferred = outputs[programs.size()];
        List<Cufft.Shape> shapes = steps.stream()
                .<Cufft.Shape>mapMulti((step, sink) -> {
                    if (step instanceof Transform transform) {
                        sink.accept(transform.shape);
                    }
                })
                .toList();
        ByteBuffer host = device.reserve(transferred, temporaries[programs.size()] + workSize, shapes);
        write(host, device);
        device.upload(uploaded);
        long work = resolve(WORK, 0, device);
        for (Step step : steps) {
            switch (step) {
                case Launch launch -> {
                    long table = device.arena() + (long) Double.BYTES * Kernel.TASK_WORDS * launch.firstTask;
                    int blocks =
                            Math.clamp(Math.ceilDiv(launch.size, ELEMENTS_PER_THREAD * Kernel.BLOCK_THREADS), 1, 1024);
                    device.launch(launch.kernel, table, launch.count, blocks, work);
                }
                case Transform transform ->
                    device.transform(
                            transform.shape, resolve(transform.real, 0, device), resolve(transform.complex, 0, device));
            }
        }
        device.downloadAndWait(uploaded, transferred - uploaded);
        for (int p = 0; p < programs.size(); p++) {
            double[] results = new double[(int) programs.get(p).size(Region.OUTPUT)];
            host.asDoubleBuffer().get((int) outputs[p], results);
            programs.get(p).results = results;
        }
    }

    private void write(ByteBuffer host, Device device) {
        var words = host.asLongBuffer();
        long[] row = new long[Kernel.TASK_WORDS];
        for (Task task : tasks) {
            Arrays.setAll(
                    row,
                    i -> i >= task.fields.size()
                            ? 0
                            : switch (task.fields.get(i)) {
                                case Address address -> resolve(address, task.program, device);
                                case Double number -> Double.doubleToRawLongBits(number);
                                case Object whole -> ((Number) whole).longValue();
                            });
            words.put(row);
        }
        var doubles = host.asDoubleBuffer();
        for (int p = 0; p < programs.size(); p++) {
            for (Program.Input input : programs.get(p).inputs) {
                doubles.put((int) (inputs[p] + input.address().offset()), input.values());
            }
        }
    }

    private long resolve(Address address, int program, Device device) {
        long start = switch (address.region()) {
            case INPUT -> inputs[program];
            case OUTPUT -> outputs[program];
            case TEMPORARY -> temporaries[program];
            case WORK -> temporaries[programs.size()];
            case RESIDENT -> 0;
        };
        long base = address.region() == Region.RESIDENT ? device.residents() : device.arena();
        return base + Double.BYTES * (start + address.offset());
    }
}
