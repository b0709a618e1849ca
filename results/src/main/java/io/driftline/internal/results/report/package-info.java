/** Self-contained HTML pages with SVG figures: one for each station, and one for the network. */
@NullMarked
package io.driftline.internal.results.report;

import org.jspecify.annotations.NullMarked;
