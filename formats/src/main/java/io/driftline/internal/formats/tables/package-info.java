/** Tables of any layout, whose columns are inferred. */
@NullMarked
package io.driftline.internal.formats.tables;

import org.jspecify.annotations.NullMarked;
