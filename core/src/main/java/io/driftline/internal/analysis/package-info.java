/** From a series to a result: screening, the choice of a noise model, the search for offsets. Start from {@code Analysis}. */
@NullMarked
package io.driftline.internal.analysis;

import org.jspecify.annotations.NullMarked;
