/** Checks of a fitted noise against the residuals: by lag, by time scale and by frequency. */
@NullMarked
package io.driftline.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
