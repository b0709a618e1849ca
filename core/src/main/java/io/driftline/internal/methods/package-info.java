/** The ways to estimate noise and coefficients. Start from {@code Method}. */
@NullMarked
package io.driftline.internal.methods;

import org.jspecify.annotations.NullMarked;
