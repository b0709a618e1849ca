/** Gaussian likelihood and generalised least squares. Start from {@code MaximumLikelihood}. */
@NullMarked
package io.driftline.internal.likelihood;

import org.jspecify.annotations.NullMarked;
