package io.driftline.internal.gpu;

import java.util.Locale;

/** The entry points of kernels.cu. */
enum Kernel {
    PADDED_COPY(Spread.GRID),
    SPECTRAL_PRODUCT(Spread.GRID),
    HALF_PROJECTION(Spread.GRID),
    INNER_PRODUCTS(Spread.BLOCK),
    WAVELET_PRODUCTS(Spread.BLOCK),
    FILTER_PRODUCTS(Spread.BLOCK),
    WAVELET_COVARIANCE(Spread.BLOCK),
    LEVINSON(Spread.BLOCK),
    KALMAN(Spread.THREAD);

    /** The eight-byte fields in a row of a task table. */
    static final int TASK_WORDS = 10;

    static final int BLOCK_THREADS = 128;

    /** What works on one task. */
    enum Spread {
        GRID,
        BLOCK,
        THREAD
    }

    final Spread spread;

    Kernel(Spread spread) {
        this.spread = spread;
    }

    String entry() {
        return name().toLowerCase(Locale.ROOT);
    }
}
