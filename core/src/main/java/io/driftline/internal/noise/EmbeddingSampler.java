package io.driftline.internal.noise;

import io.driftline.internal.engine.Backend;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/**
 * Exact draws by embedding the covariance in a larger matrix that the FFT diagonalises (Davies and Harte 1987).
 *
 * <p>What is left of a positive covariance at the last lag is drawn apart, as a random level. The rest embeds at once
 * if it is convex or negative; otherwise the embedding is doubled until the covariance has died away.
 */
final class EmbeddingSampler implements Sampler {
    private static final int MOST_PADDED_LAGS = 1 << 22;

    private final Backend backend;
    private final int epochs;
    private final double levelSigma;
    private final double[] rootColumn;

    EmbeddingSampler(IntFunction<Autocovariance> autocovariance, int epochs, Backend backend) {
        this.backend = backend;
        this.epochs = epochs;
        int count = Math.max(16, Integer.highestOneBit(2 * epochs - 1));
        double tail;
        double[] root;
        while (true) {
            Autocovariance gamma = autocovariance.apply(count + 1);
            tail = Math.max(0, gamma.level() + gamma.lags()[count]);
            double shift = tail > 0 ? -gamma.lags()[count] : gamma.level();
            root = backend.embeddingRoot(Arrays.stream(gamma.lags(), 0, count)
                    .map(lag -> lag + shift)
                    .toArray());
            if (root.length > 0) {
                break;
            }
            if (count >= MOST_PADDED_LAGS) {
                throw new IllegalArgumentException("this noise cannot be simulated exactly: its correlation is smooth"
                        + " or oscillates, and lasts over " + MOST_PADDED_LAGS + " samples");
            }
            count *= 2;
        }
        levelSigma = Math.sqrt(tail);
        rootColumn = Arrays.copyOf(root, 2 * count);
        for (int h = 1; h < count; h++) {
            rootColumn[2 * count - h] = -root[h];
        }
    }

    @Override
    public double[] draw(DoubleSupplier normals) {
        double level = levelSigma * normals.getAsDouble();
        double[][] white = {
            DoubleStream.generate(normals).limit(rootColumn.length).toArray()
        };
        return Arrays.stream(backend.toeplitzProducts(rootColumn, white)[0], 0, epochs)
                .map(value -> value + level)
                .toArray();
    }
}
