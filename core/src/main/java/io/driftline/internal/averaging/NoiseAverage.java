package io.driftline.internal.averaging;

import io.driftline.internal.estimation.FittedTerm;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.numerics.Range;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What the weighted candidates say about the noise, in the unit of the data.
 *
 * @param terms weighted means, with their scatter and ranges
 * @param wavelets the band of the expected wavelet variances, by level
 * @param randomWalkChance that it makes most of the rate's variance; empty without a rate
 * @param weighting the noise under which the coefficients were estimated
 */
public record NoiseAverage(
        List<FittedTerm> terms, List<Range> wavelets, OptionalDouble randomWalkChance, NoiseSum weighting) {}
