package io.driftline.internal.noise;

import io.driftline.internal.engine.Backend;
import java.util.List;
import java.util.stream.DoubleStream;

/** Independent samples. */
record White() implements NoiseProcess {
    @Override
    public String type() {
        return "white";
    }

    @Override
    public List<Shape> shapes() {
        return List.of();
    }

    @Override
    public Axis axis(int index, double[] fixed, Grid grid) {
        throw new IndexOutOfBoundsException(index);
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
}
