/** Products with the inverse covariance of the observed epochs, and generalised least squares from them. */
@NullMarked
package io.driftline.internal.solvers;

import org.jspecify.annotations.NullMarked;
