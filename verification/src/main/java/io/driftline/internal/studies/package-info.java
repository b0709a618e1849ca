/** Seeded Monte Carlo studies of the estimators. {@code scripts/study} runs them. */
@NullMarked
package io.driftline.internal.studies;

import org.jspecify.annotations.NullMarked;
