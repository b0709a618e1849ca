/** Synthetic series whose noise has exactly the covariance that the estimators assume. */
@NullMarked
package io.driftline.internal.simulation;

import org.jspecify.annotations.NullMarked;
