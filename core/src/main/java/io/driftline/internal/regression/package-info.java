/** Ordinary least squares on the observed rows of a gappy series, and the rejection of outliers. */
@NullMarked
package io.driftline.internal.regression;

import org.jspecify.annotations.NullMarked;
