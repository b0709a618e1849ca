/** The search for steps that nobody has listed. Start from {@code OffsetSearch}. */
@NullMarked
package io.driftline.internal.offsets;

import org.jspecify.annotations.NullMarked;
