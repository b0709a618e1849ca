package io.driftline.internal.smoothing;

import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.smoothing.ForwardFilter.Update;

/**
 * xᵀΣ⁻¹x for a step x at every epoch, in one pass forward and one back: a step is a shock to a constant state that the
 * observations include (de Jong and Penzer 1998).
 */
public final class StepInformation {
    private StepInformation() {}

    public static double[] of(FittedNoise noise, double[] mask) {
        int constant = noise.model().states();
        StateSpaceModel model = noise.withConstant(new double[constant], 1);
        var forward = new ForwardFilter(model, new Observations(noise.grid(), mask, new double[0][]));
        Update[] updates = new Update[mask.length];
        for (int t = 0; t < mask.length; t++) {
            updates[t] = forward.observe(t);
            forward.advance();
        }
        var backward = new BackwardFilter(model, 0);
        double[] information = new double[mask.length];
        for (int t = mask.length - 1; t >= 0; t--) {
            backward.absorb(t, updates[t]);
            information[t] = backward.information()[constant][constant];
            backward.retreat();
        }
        return information;
    }
}
