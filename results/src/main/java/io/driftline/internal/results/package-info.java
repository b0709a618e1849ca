/** What became of a series, and how that is worded. Start from {@code Result}. */
@NullMarked
package io.driftline.internal.results;

import org.jspecify.annotations.NullMarked;
