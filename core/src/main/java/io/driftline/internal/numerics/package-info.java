/** Small numerical routines that know nothing of series. */
@NullMarked
package io.driftline.internal.numerics;

import org.jspecify.annotations.NullMarked;
