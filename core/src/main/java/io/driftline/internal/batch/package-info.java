/** Many inputs side by side, with their results in order. */
@NullMarked
package io.driftline.internal.batch;

import org.jspecify.annotations.NullMarked;
