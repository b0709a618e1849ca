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

    /** @param width at least the number of states; the rest is padded with zeros */
    public Loading(StateSpaceModel model, int width) {
        steady = model.loading();
        carriers = model.carriers().toArray(Carrier[]::new);
        current = Arrays.copyOf(steady, width);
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
        if (carriers.length > 0) {
            modulate(epoch);
        }
        return current;
    }

    private void modulate(int epoch) {
        int since = epoch % SPAN;
        if (epoch - since != origin) {
            origin = epoch - since;
            Arrays.setAll(cosineAtOrigin, c -> Math.cos(carriers[c].frequency() * origin - carriers[c].lag()));
            Arrays.setAll(sineAtOrigin, c -> Math.sin(carriers[c].frequency() * origin - carriers[c].lag()));
        }
        for (int c = 0; c < carriers.length; c++) {
            double factor = cosineAtOrigin[c] * cosines[c][since] - sineAtOrigin[c] * sines[c][since];
            for (int i = carriers[c].first(), end = i + carriers[c].count(); i < end; i++) {
                current[i] = factor * steady[i];
            }
        }
    }
}
