package io.driftline.internal.cpu;

/**
 * Columns laid out epoch after epoch, so that the values of one epoch load as vectors. A load may hang over either end
 * of an epoch; it then meets finite numbers.
 *
 * @param count of the columns
 */
public record EpochRows(double[] values, int count) {
    /** The widest panel. */
    public static final int MARGIN = 16;

    /** Epochs taken at a time, so that what is written stays in the first cache. */
    private static final int CHUNK = 128;

    static EpochRows of(double[][] columns, int epochs) {
        int count = columns.length;
        double[] values = new double[Math.addExact(Math.multiplyExact(epochs + Leap.EPOCHS, count), 2 * MARGIN)];
        for (int first = 0; first < epochs; first += CHUNK) {
            int end = Math.min(epochs, first + CHUNK);
            for (int c = 0; c < count; c++) {
                double[] column = columns[c];
                for (int t = first; t < end; t++) {
                    values[MARGIN + c + t * count] = column[t];
                }
            }
        }
        return new EpochRows(values, count);
    }

    /** Where the first column of an epoch lies. */
    public int start(int epoch) {
        return MARGIN + epoch * count;
    }
}
