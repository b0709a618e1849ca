package io.driftline.internal.cpu;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Shares plans between threads and fits. They are held softly, because one for a long series takes many megabytes. */
final class FftPlans {
    /** Every size is a multiple of this, so that the widest vectors divide it. */
    private static final int GRAIN = 16;

    private final Loops loops;
    private final Map<Integer, SoftReference<RealFft>> plans = new ConcurrentHashMap<>();

    FftPlans(Loops loops) {
        this.loops = loops;
    }

    /** For series of n samples. */
    Fourier covering(int n) {
        return exactly(GRAIN * FftStages.goodSize(Math.ceilDiv(n, GRAIN)));
    }

    Fourier exactly(int bins) {
        SoftReference<RealFft> cached = plans.get(bins);
        RealFft plan = cached == null ? null : cached.get();
        if (plan == null) {
            plan = loops.plan(bins);
            plans.put(bins, new SoftReference<>(plan));
        }
        return new Fourier(loops, plan);
    }
}
