/**
 * The {@code cuda} backend. Each operation is written as a {@code Program} for one series; the {@code Dispatcher}
 * gathers those of concurrent fits, and a {@code Round} merges them into shared launches.
 */
@NullMarked
package io.driftline.internal.gpu;

import org.jspecify.annotations.NullMarked;
