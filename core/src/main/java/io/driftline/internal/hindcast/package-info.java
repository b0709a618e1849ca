/** The test of intervals on real series: do the rates of separate windows agree as well as their intervals say? */
@NullMarked
package io.driftline.internal.hindcast;

import org.jspecify.annotations.NullMarked;
