/** From dated rows to series on a regular grid. */
@NullMarked
package io.driftline.internal.formats.grid;

import org.jspecify.annotations.NullMarked;
