/** Numbers and dates as text, the same in every locale. */
@NullMarked
package io.driftline.internal.text;

import org.jspecify.annotations.NullMarked;
