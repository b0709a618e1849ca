/** Tables of any layout, whose columns are inferred from all their rows. Start from {@code Table}. */
@NullMarked
package io.driftline.internal.formats.tables;

import org.jspecify.annotations.NullMarked;
