/** The backend operations on a CPU, composed once from the inner loops that {@code plain} and {@code simd} supply. */
@NullMarked
package io.driftline.internal.cpu;

import org.jspecify.annotations.NullMarked;
