/**
 * Trends, seasonal signals and offsets, with their uncertainties, in gappy series with correlated noise.
 *
 * {@snippet :
 * Estimator estimator = Estimator.defaults().withNoise("white+flicker");
 * for (TimeSeries series : Station.read(Path.of("LHAS.tenv3")).components()) {
 *     Estimate rate = estimator.fit(series).trend();
 * }
 * }
 *
 * <p>Start from {@link io.driftline.Estimator}. Epochs are Modified Julian Dates, durations are days, rates are per
 * 365.25 days, and a gap is NaN. Every class is immutable and safe to share between threads; arrays are copied on the
 * way in and out. Nothing prints. Packages under {@code io.driftline.internal} may change in any release.
 */
@NullMarked
package io.driftline;

import org.jspecify.annotations.NullMarked;
