package io.driftline.internal.noise;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.StateSpaceModel;
import java.util.stream.DoubleStream;

/** Independent samples. */
record White() implements NoiseProcess {
    @Override
    public String type() {
        return "white";
    }

    @Override
    public Autocovariance autocovariance(double[] shape, Grid grid, int count) {
        double[] lags = new double[count];
        lags[0] = 1;
        return new Autocovariance(0, lags);
    }

    @Override
    public Sampler sampler(double[] shape, Grid grid, Backend backend) {
        return normals -> DoubleStream.generate(normals).limit(grid.epochs()).toArray();
    }

    @Override
    public StateSpaceModel stateSpace(double[] shape, Grid grid, Resolution resolution, Backend backend) {
        return StateSpaces.white(1, 0);
    }
}
