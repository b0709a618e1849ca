package io.driftline.internal.gmwmx;

import io.driftline.internal.engine.Projection.Expectations;
import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.noise.Autocovariance;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Term;
import io.driftline.internal.numerics.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Curves that are exact where the search ends, for a model with at most one free shape.
 *
 * <p>The exact expectation is computed at each estimate that the search proposes. Between those nodes its ratio to the
 * {@link RoughCurves}, which changes slowly, is interpolated. Two or three nodes settle a fit, at a third of the cost
 * of {@link WeightedCurves}.
 */
final class SampledCurves implements WaveletCurves {
    /**
     * How near, in the search coordinate, a node must be to the estimate that sets the weights. It shrinks with the
     * misfit, because the worse a model fits the more its estimate depends on the weights.
     */
    private static final double NEAR_FIRST = 0.04;

    /**
     * The finest level is far from its rough curve where slow noise leaks through gaps, and the ratio then bends more.
     */
    private static final double LEAKAGE_BEND = 50;

    /** Beyond this the rough curves may lead to another minimum than the exact ones would. */
    private static final double MOST_LEAKAGE = 0.15;

    private static final double VALUE_ERROR = 2e-4;
    private static final double SLOPE_ERROR = 0.18;
    private static final double LONGEST_EXTRAPOLATION = 0.3;
    private static final int MOST_NODES = 7;

    private final ResidualMoments moments;
    private final NoiseSpace space;
    private final RoughCurves rough;

    /** For each term, its nodes, the most relevant first. A term without a free shape has one. */
    private final List<List<Node>> nodes = new ArrayList<>();

    private record Node(double coordinate, Expectations exact, double[] logRatio, DMatrixRMaj coefficientCovariance) {}

    SampledCurves(ResidualMoments moments, NoiseSpace space) {
        this.moments = moments;
        this.space = space;
        rough = new RoughCurves(moments);
        for (int t = 0; t < space.model().terms().size(); t++) {
            Term term = space.model().terms().get(t);
            nodes.add(new ArrayList<>(isShaped(t) ? List.of() : List.of(node(t, term, 0))));
        }
    }

    private boolean isShaped(int term) {
        return !space.shapes().isEmpty() && space.shapes().getFirst().term() == term;
    }

    private Node node(int index, Term term, double coordinate) {
        Autocovariance noise = term.unitAutocovariance(space.grid());
        Expectations exact = moments.expectations(noise);
        double[] approximate = rough.curve(index, term);
        double[] logRatio = new double[approximate.length];
        Arrays.setAll(logRatio, j -> Math.log(exact.waveletVariances()[j] / approximate[j]));
        return new Node(
                coordinate, exact, logRatio, moments.coefficientCovariance(noise, exact.coefficientCovariance()));
    }

    @Override
    public double[] curve(int index, Term term) {
        List<Node> own = nodes.get(index);
        if (!isShaped(index)) {
            return own.getFirst().exact.waveletVariances();
        }
        double[] curve = rough.curve(index, term).clone();
        if (own.isEmpty()) {
            return curve;
        }
        double[] weights = lagrangeWeights(own, term);
        double[] logRatio = new double[curve.length];
        for (int i = 0; i < weights.length; i++) {
            Matrices.add(logRatio, weights[i], own.get(i).logRatio);
        }
        Arrays.setAll(curve, j -> curve[j] * Math.exp(logRatio[j]));
        return curve;
    }

    /** Of the first few nodes, at the shape of the term. */
    private double[] lagrangeWeights(List<Node> own, Term term) {
        double[] known = own.stream().limit(3).mapToDouble(Node::coordinate).toArray();
        var span = Arrays.stream(known).summaryStatistics();
        double coordinate = Math.clamp(
                space.axes()
                        .getFirst()
                        .coordinate(term.values()[space.shapes().getFirst().parameter()]),
                span.getMin() - LONGEST_EXTRAPOLATION,
                span.getMax() + LONGEST_EXTRAPOLATION);
        double[] weights = new double[known.length];
        for (int i = 0; i < known.length; i++) {
            weights[i] = 1;
            for (int k = 0; k < known.length; k++) {
                weights[i] *= k == i ? 1 : (coordinate - known[k]) / (known[i] - known[k]);
            }
        }
        return weights;
    }

    /**
     * For a power law, the logarithms of the variances and the correlations are nearly straight between the nodes. A
     * spectrum with a peak need not be.
     */
    @Override
    public DMatrixRMaj coefficientCovariance(int index, Term term) {
        List<Node> own = nodes.get(index);
        if (!isShaped(index)) {
            return own.getFirst().coefficientCovariance;
        }
        if (term.process().spectralIndex(term.shape()).isEmpty()) {
            return moments.coefficientCovariance(term.unitAutocovariance(space.grid()));
        }
        double[] weights = lagrangeWeights(own, term);
        double[] sigmas = new double[moments.regression().regressors()];
        Arrays.fill(sigmas, 1);
        var correlation = new DMatrixRMaj(sigmas.length, sigmas.length);
        for (int i = 0; i < weights.length; i++) {
            DMatrixRMaj covariance = own.get(i).coefficientCovariance;
            double[] reciprocals = new double[sigmas.length];
            for (int c = 0; c < sigmas.length; c++) {
                sigmas[c] *= Math.pow(covariance.get(c, c), weights[i] / 2);
                reciprocals[c] = 1 / Math.sqrt(covariance.get(c, c));
            }
            CommonOps_DDRM.addEquals(correlation, weights[i], Matrices.rescaled(covariance, reciprocals));
        }
        return Matrices.rescaled(correlation, sigmas);
    }

    @Override
    public Refinement refine(WaveletMatching.Match match, boolean isFinal) {
        if (space.shapes().isEmpty()) {
            return Refinement.SETTLED;
        }
        int index = space.shapes().getFirst().term();
        List<Node> own = nodes.get(index);
        NoiseSum estimate = match.fitted();
        double at = space.shapeCoordinates(estimate)[0];
        own.sort(Comparator.comparingDouble(node -> Math.abs(node.coordinate - at)));
        double[] distances = IntStream.range(0, 3)
                .mapToDouble(i -> i < own.size() ? Math.abs(own.get(i).coordinate - at) : Double.POSITIVE_INFINITY)
                .toArray();
        // The errors of an interpolating polynomial go with the product of the distances to its nodes.
        double bend = own.isEmpty() ? 1 : 1 + LEAKAGE_BEND * Math.abs(own.getFirst().logRatio[0]);
        double beyondNearest = bend * Math.min(1, distances[1] * Math.min(1, distances[2]));
        boolean hasValue = isFinal
                ? distances[0] * beyondNearest < VALUE_ERROR
                : bend * distances[0] < NEAR_FIRST / Math.sqrt(Math.max(1, match.distance()));
        boolean hasSlope = beyondNearest < SLOPE_ERROR;
        // If the shape is undetermined or at a limit, the rough curves cannot show that no other is better.
        if (own.size() == MOST_NODES
                || (!own.isEmpty() && !space.interior(estimate).containsAll(space.shapes()))) {
            return Refinement.GIVEN_UP;
        }
        if (hasValue && (hasSlope || !isFinal)) {
            return Refinement.SETTLED;
        }
        double towardsMiddle = Math.signum(
                space.axes().getFirst().lower() + space.axes().getFirst().upper() - 2 * at);
        double coordinate =
                distances[0] < VALUE_ERROR / bend ? at + Math.copySign(SLOPE_ERROR / (6 * bend), towardsMiddle) : at;
        Node node =
                node(index, space.withShapes(new double[] {coordinate}).terms().get(index), coordinate);
        own.addFirst(node);
        boolean guides = Math.abs(node.logRatio[0]) < MOST_LEAKAGE
                && Arrays.stream(node.logRatio).allMatch(Double::isFinite);
        return guides ? Refinement.CHANGED : Refinement.GIVEN_UP;
    }

    /** That at the nearest node, carried to the estimate in proportion to the wavelet variances. */
    @Override
    public DMatrixRMaj spread(NoiseSum noise) {
        double[] autocovariance = new double[space.grid().epochs()];
        double[] atNode = new double[moments.levels()];
        for (int t = 0; t < nodes.size(); t++) {
            double variance = noise.terms().get(t).variance();
            Expectations exact = nodes.get(t).getFirst().exact;
            Matrices.add(autocovariance, variance, exact.sampleAutocovariance());
            Matrices.add(atNode, variance, exact.waveletVariances());
        }
        double[] atEstimate = curve(noise);
        double[] growth = new double[atNode.length];
        Arrays.setAll(growth, j -> atEstimate[j] / atNode[j]);
        return Matrices.rescaled(moments.spread(autocovariance), growth);
    }
}
