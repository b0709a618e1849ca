package io.driftline.internal.engine;

import io.driftline.internal.engine.StateSpaceModel.Carrier;
import java.util.Arrays;

/** The loading of a model at any epoch. Carriers go by angle addition, since cosines would cost a tenth of a pass. */
public final class Loading {
    private static final int SPAN = 64;

    private final double[] steady;
    private final Carrier[] carriers;
    private final double[] current;
    private final double[][] cosines;
    private final double[][] sines;
    private final double[] cosineAtOrigin;
    private final double[] sineAtOrigin;
    private int origin = -1;

    public Loading(StateSpaceModel model) {
        steady = model.loading();
        carriers = model.carriers().toArray(Carrier[]::new);
        current = steady.clone();
        cosines = new double[carriers.length][SPAN];
        sines = new double[carriers.length][SPAN];
        for (int c = 0; c < carriers.length; c++) {
            double frequency = carriers[c].frequency();
            Arrays.setAll(cosines[c], t -> Math.cos(frequency * t));
            Arrays.setAll(sines[c], t -> Math.sin(frequency * t));
        }
        cosineAtOrigin = new double[carriers.length];
        sineAtOrigin = new double[carriers.length];
    }

    /** The array is overwritten by the next call. */
    public double[] at(int epoch) {
        for (int c = 0; c < carriers.length; c++) {
            double factor = factor(c, epoch);
            for (int i = carriers[c].first(), end = i + carriers[c].count(); i < end; i++) {
                current[i] = factor * steady[i];
            }
        }
        return current;
    }

    /** The value of one carrier, by its index. */
    public double factor(int carrier, int epoch) {
        int since = epoch & (SPAN - 1);
        if (epoch - since != origin) {
            moveTo(epoch - since);
        }
        return cosineAtOrigin[carrier] * cosines[carrier][since] - sineAtOrigin[carrier] * sines[carrier][since];
    }

    private void moveTo(int epoch) {
        origin = epoch;
        for (int c = 0; c < carriers.length; c++) {
            double angle = carriers[c].frequency() * epoch - carriers[c].lag();
            cosineAtOrigin[c] = Math.cos(angle);
            sineAtOrigin[c] = Math.sin(angle);
        }
    }
}
