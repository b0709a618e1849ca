/** Results as tables for people, on a terminal or a page. */
@NullMarked
package io.driftline.internal.results.text;

import org.jspecify.annotations.NullMarked;
