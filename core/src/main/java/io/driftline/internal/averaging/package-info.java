/** Intervals mixed over many noise models, each weighted by how well it explains the wavelet variances. Start from {@code ModelAveraging}. */
@NullMarked
package io.driftline.internal.averaging;

import org.jspecify.annotations.NullMarked;
