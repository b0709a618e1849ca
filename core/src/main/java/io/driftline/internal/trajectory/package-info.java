/** The deterministic part of a series as a design matrix. */
@NullMarked
package io.driftline.internal.trajectory;

import org.jspecify.annotations.NullMarked;
