package io.driftline.internal.gpu;

import io.driftline.internal.gpu.Address.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One operation on one series: its inputs, the stages that run one after another on the device, and its outputs. */
final class Program {
    /**
     * Stages of different programs can share a launch if their keys are equal.
     *
     * @param kernel for a transform, the one that feeds it
     * @param transformLength zero for a plain launch
     */
    record Key(Kernel kernel, int transformLength) {}

    /**
     * Independent tasks, each a list of {@link Address}, {@link Integer}, {@link Long} and {@link Double} fields.
     *
     * @param size the elements of a task that a grid shares, or the work space of a task that has one thread
     */
    record Stage(Key key, List<List<Object>> tasks, long size) {}

    /** As in products.cuh. */
    enum Product {
        CORRELATION(0),
        COSPECTRUM(1),
        CONVOLUTION(2),
        TOEPLITZ(3);

        private final int code;

        Product(int code) {
            this.code = code;
        }
    }

    record Input(Address address, double[] values) {}

    final List<Stage> stages = new ArrayList<>();
    final List<Input> inputs = new ArrayList<>();
    final long[] sizes = new long[Region.values().length];
    double[] results = {};

    private final int epochs;
    private final int transformLength;

    Program(int epochs) {
        this.epochs = epochs;
        // Powers of two only: series of similar length then share their transforms.
        transformLength = Math.max(64, Integer.highestOneBit(4 * epochs - 1));
    }

    /** The doubles in one spectrum. */
    long spectrumSize() {
        return transformLength + 2L;
    }

    /** Arrays of one length, one after another. */
    Address input(double[]... columns) {
        Address first = reserve(Region.INPUT, columns.length == 0 ? 0 : (long) columns.length * columns[0].length);
        for (int c = 0; c < columns.length; c++) {
            inputs.add(new Input(first.plus((long) c * columns[c].length), columns[c]));
        }
        return first;
    }

    Address output(long doubles) {
        return reserve(Region.OUTPUT, doubles);
    }

    Address temporary(long doubles) {
        return reserve(Region.TEMPORARY, doubles);
    }

    @SuppressWarnings("EnumOrdinal") // The array is indexed by region, and lives no longer than the program.
    private Address reserve(Region region, long doubles) {
        var address = new Address(region, sizes[region.ordinal()]);
        sizes[region.ordinal()] += Address.aligned(doubles);
        return address;
    }

    @SuppressWarnings("EnumOrdinal")
    long size(Region region) {
        return sizes[region.ordinal()];
    }

    /** Adds a stage of {@code count} tasks; see {@link Stage} for the size. */
    void launch(Kernel kernel, int count, long size, Tasks tasks) {
        add(new Key(kernel, 0), count, size, tasks);
    }

    /** Transforms columns of the program's length that follow one another into spectra that do. */
    void forward(Address columns, int count, Address spectra) {
        add(
                new Key(Kernel.PADDED_COPY, transformLength),
                count,
                epochs,
                c -> List.of(columns.plus(c * epochs), epochs, spectra.plus(c * spectrumSize())));
    }

    Address forward(Address columns, int count) {
        Address spectra = temporary(count * spectrumSize());
        forward(columns, count, spectra);
        return spectra;
    }

    /** Fills columns with the inverse transforms of sums of products, each described by {@link #product}. */
    void inverse(Address columns, int count, Tasks products) {
        add(new Key(Kernel.SPECTRAL_PRODUCT, transformLength), count, epochs, c -> {
            List<Object> task = new ArrayList<>(List.of(columns.plus(c * epochs), epochs));
            task.addAll(products.task(c));
            return task;
        });
    }

    /** @param lagZero γ(0), if the left spectrum is that of the first column of a Toeplitz matrix */
    static List<Object> product(Product kind, Address left, Address right, int terms, double lagZero) {
        return List.of(left, right, terms, kind.code, lagZero);
    }

    /** Fills {@code products} with the Toeplitz matrix times each of the columns whose spectra are given. */
    void toeplitzProducts(double[] firstColumn, Address spectra, int count, Address products) {
        Address gains = forward(input(firstColumn), 1);
        inverse(
                products,
                count,
                c -> product(Product.TOEPLITZ, gains, spectra.plus(c * spectrumSize()), 1, firstColumn[0]));
    }

    interface Tasks {
        List<Object> task(long index);
    }

    private void add(Key key, int count, long size, Tasks tasks) {
        List<List<Object>> all = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            all.add(tasks.task(i));
        }
        if (count > 0) {
            stages.add(new Stage(key, all, size));
        }
    }

    /** After the program has run. */
    double[] read(Address output, int size) {
        return Arrays.copyOfRange(results, (int) output.offset(), (int) output.offset() + size);
    }

    double[][] read(Address output, int count, int size) {
        double[][] arrays = new double[count][];
        Arrays.setAll(arrays, i -> read(output.plus((long) i * size), size));
        return arrays;
    }
}
