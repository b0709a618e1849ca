/** One small class for each format of a producer or a program. */
@NullMarked
package io.driftline.internal.formats.producers;

import org.jspecify.annotations.NullMarked;
