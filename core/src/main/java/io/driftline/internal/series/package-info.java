/** Series on a regular grid, and the way from dated rows to them. */
@NullMarked
package io.driftline.internal.series;

import org.jspecify.annotations.NullMarked;
