/** Bytes to series and events, and back. Start from {@code StationFiles}. */
@NullMarked
package io.driftline.internal.formats;

import org.jspecify.annotations.NullMarked;
