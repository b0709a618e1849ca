/**
 * Noise models. A kind of term is a {@code NoiseProcess} listed in {@code Notation}; estimators see only sums of them.
 */
@NullMarked
package io.driftline.internal.noise;

import org.jspecify.annotations.NullMarked;
