package io.driftline.internal.gpu;

/**
 * A place in device memory, in doubles from the start of a region. Where a program's regions lie is settled only when
 * its round is laid out.
 */
record Address(Region region, long offset) {
    enum Region {
        INPUT,
        OUTPUT,
        TEMPORARY,
        /** Outlives the round; one region for all programs. */
        RESIDENT,
        /** The scratch memory of one launch. */
        WORK
    }

    Address plus(long doubles) {
        return new Address(region, offset + doubles);
    }

    /** Rounds a size up so that what follows it starts on a 256-byte line, which suits warps and cuFFT. */
    static long aligned(long doubles) {
        return 32 * Math.ceilDiv(doubles, 32);
    }
}
