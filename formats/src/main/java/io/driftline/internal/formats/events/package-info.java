/** Lists of the steps of many stations. */
@NullMarked
package io.driftline.internal.formats.events;

import org.jspecify.annotations.NullMarked;
