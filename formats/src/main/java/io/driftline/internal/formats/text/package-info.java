/** From bytes to lines and fields, and what every reader says about them. */
@NullMarked
package io.driftline.internal.formats.text;

import org.jspecify.annotations.NullMarked;
