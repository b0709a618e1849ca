/** JMH benchmarks. JMH fills the state of a benchmark before it runs, which the null checker cannot see. */
@NullMarked
package io.driftline.internal.bench;

import org.jspecify.annotations.NullMarked;
