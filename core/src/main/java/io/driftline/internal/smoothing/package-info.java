/** What a fitted state-space model says about each epoch. It runs once for a fit, so its filters are plain Java. */
@NullMarked
package io.driftline.internal.smoothing;

import org.jspecify.annotations.NullMarked;
