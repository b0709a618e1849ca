/** Scalar inner loops: the reference, and the fallback. */
@NullMarked
package io.driftline.internal.cpu.plain;

import org.jspecify.annotations.NullMarked;
