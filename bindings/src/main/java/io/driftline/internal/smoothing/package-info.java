/** What a fitted state-space model says about each epoch. It runs once for a fit, so it uses no backend kernels. */
@NullMarked
package io.driftline.internal.smoothing;

import org.jspecify.annotations.NullMarked;
