package io.driftline.internal.gpu;

import io.driftline.internal.engine.Projection;
import io.driftline.internal.gpu.Program.Product;
import io.driftline.internal.gpu.ResidentColumns.Placed;
import java.util.Arrays;
import java.util.List;

/**
 * The regressors' share of each expectation on the device, as −2·sym xc(U, S) with U = Z·A·P − ½·S·PᵀAP. The share of
 * the mask alone is small work, and comes from the host.
 */
final class CudaProjection implements Projection {
    private final Dispatcher dispatcher;
    private final Projection ofMask;
    private final int n;
    private final int p;
    private final ResidentColumns mask;
    private final ResidentColumns basis;
    private final ResidentColumns dual;
    private final boolean orthogonal;

    private record Operands(Address mask, Placed basis, Placed dual) {}

    @SuppressWarnings("ReferenceEquality") // The same array need not be on the device twice.
    CudaProjection(
            Dispatcher dispatcher,
            ResidentPool pool,
            Projection ofMask,
            double[] mask,
            double[][] basis,
            double[][] dual) {
        this.dispatcher = dispatcher;
        this.ofMask = ofMask;
        n = mask.length;
        p = basis.length;
        orthogonal = dual == basis;
        this.mask = new ResidentColumns(pool, n, new double[][] {mask}, false);
        this.basis = new ResidentColumns(pool, n, basis, true);
        this.dual = orthogonal ? this.basis : new ResidentColumns(pool, n, dual, true);
    }

    private Operands operands(Program program) {
        Address placedMask = mask.in(program).columns();
        Placed placedBasis = basis.in(program);
        return new Operands(placedMask, placedBasis, orthogonal ? placedBasis : dual.in(program));
    }

    /**
     * Turns each of so many matrices A·P into its U, and returns the output with its symmetric correlation with S.
     *
     * @param gram receives each PᵀAP
     */
    private Address correlations(
            Program program, Address products, int matrices, Address z, Placed left, Placed right, Address gram) {
        int columns = matrices * p;
        program.launch(
                Kernel.INNER_PRODUCTS,
                columns,
                n,
                c -> List.of(products.plus(c * n), left.columns(), n, p, gram.plus(c * p)));
        program.launch(
                Kernel.HALF_PROJECTION,
                columns,
                n,
                c -> List.of(products.plus(c * n), z, right.columns(), gram.plus(c * p), n, p));
        Address spectra = program.forward(products, columns);
        Address lags = program.output((long) matrices * n);
        program.inverse(
                lags,
                matrices,
                m -> Program.product(
                        Product.COSPECTRUM, spectra.plus(m * p * program.spectrumSize()), right.spectra(), p, 0));
        return lags;
    }

    @Override
    public double[][] waveletWeights(int levels) {
        var program = new Program(n);
        Operands on = operands(program);
        Address products = program.temporary((long) levels * p * n);
        program.launch(
                Kernel.FILTER_PRODUCTS,
                p,
                n,
                c -> List.of(
                        on.basis.columns().plus(c * n),
                        n,
                        levels,
                        products.plus(c * n),
                        (long) p * n,
                        program.temporary(2L * n)));
        Address gram = program.temporary((long) levels * p * p);
        Address lags = correlations(program, products, levels, on.mask, on.basis, on.dual, gram);
        dispatcher.run(program);
        double[][] weights = program.read(lags, levels, n);
        for (int level = 0; level < levels; level++) {
            double[] ofRegressors = weights[level];
            double[] alone = maskWeights(levels)[level];
            Arrays.setAll(ofRegressors, h -> (h < alone.length ? alone[h] : 0) - (h == 0 ? 2 : 4) * ofRegressors[h]);
        }
        return weights;
    }

    @Override
    public double[][] maskWeights(int levels) {
        return ofMask.maskWeights(levels);
    }

    @Override
    public double[] pairCounts() {
        return ofMask.pairCounts();
    }

    @Override
    public Expectations expectations(double[] autocovariance, int levels) {
        var program = new Program(n);
        Operands on = operands(program);
        Address products = program.temporary((long) p * n);
        program.toeplitzProducts(autocovariance, on.dual.spectra(), p, products);
        Address gram = program.output((long) p * p);
        Address lags = correlations(program, products, 1, on.mask, on.dual, on.basis, gram);
        Address byColumn = program.output((long) p * levels);
        program.launch(
                Kernel.WAVELET_PRODUCTS,
                p,
                n,
                c -> List.of(
                        products.plus(c * n),
                        on.basis.columns().plus(c * n),
                        n,
                        levels,
                        byColumn.plus(c * levels),
                        program.temporary(4L * n)));
        dispatcher.run(program);

        double[] variances = new double[levels];
        for (int level = 0; level < levels; level++) {
            double[] weights = maskWeights(levels)[level];
            for (int h = 0; h < weights.length; h++) {
                variances[level] += weights[h] * autocovariance[h];
            }
        }
        for (double[] column : program.read(byColumn, p, levels)) {
            Arrays.setAll(variances, level -> variances[level] - 2 * column[level]);
        }
        double[] sample = program.read(lags, n);
        Arrays.setAll(sample, h -> (autocovariance[h] * pairCounts()[h] - 2 * sample[h]) / n);
        return new Expectations(variances, sample, program.read(gram, p, p));
    }

    @Override
    public double[][] coefficientCovariance(double[] autocovariance) {
        var program = new Program(n);
        Placed placed = dual.in(program);
        Address products = program.temporary((long) p * n);
        program.toeplitzProducts(autocovariance, placed.spectra(), p, products);
        Address gram = program.output((long) p * p);
        program.launch(
                Kernel.INNER_PRODUCTS,
                p,
                n,
                c -> List.of(products.plus(c * n), placed.columns(), n, p, gram.plus(c * p)));
        dispatcher.run(program);
        return program.read(gram, p, p);
    }

    @Override
    public void close() {
        mask.close();
        basis.close();
        dual.close();
        ofMask.close();
    }
}
