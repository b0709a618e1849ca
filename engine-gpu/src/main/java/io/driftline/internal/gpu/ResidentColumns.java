package io.driftline.internal.gpu;

import java.util.List;
import java.util.Optional;

/**
 * Columns that several programs use, and perhaps their spectra. The first program brings them to the device and they
 * stay there; if there is no room, each program brings its own.
 */
final class ResidentColumns implements AutoCloseable {
    record Placed(Address columns, Address spectra) {}

    private final ResidentPool pool;
    private final double[][] columns;
    private final boolean withSpectra;
    private final long columnsSize;
    private final long size;
    private Optional<Address> home;
    private boolean atHome;

    ResidentColumns(ResidentPool pool, int epochs, double[][] columns, boolean withSpectra) {
        this.pool = pool;
        this.columns = columns;
        this.withSpectra = withSpectra;
        columnsSize = (long) columns.length * epochs;
        size = Address.aligned(columnsSize) + (withSpectra ? columns.length * new Program(epochs).spectrumSize() : 0);
        home = pool.take(size);
    }

    /** Call once for a program, before the stages that use them. */
    Placed in(Program program) {
        Address first = home.orElseGet(() -> program.temporary(size));
        var placed = new Placed(first, first.plus(Address.aligned(columnsSize)));
        if (!atHome) {
            Address uploaded = program.input(columns);
            program.launch(
                    Kernel.PADDED_COPY, 1, columnsSize, _ -> List.of(uploaded, columnsSize, first, columnsSize, 1.0));
            program.forward(first, withSpectra ? columns.length : 0, placed.spectra);
            atHome = home.isPresent();
        }
        return placed;
    }

    @Override
    public void close() {
        home.ifPresent(pool::giveBack);
        home = Optional.empty();
        atHome = false;
    }
}
