/** Station files: one small class for each format, over shared handling of lines, fields and epochs. */
@NullMarked
package io.driftline.internal.formats;

import org.jspecify.annotations.NullMarked;
