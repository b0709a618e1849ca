/** Vector API inner loops. Only the provider may be loaded where the incubator module is absent. */
@NullMarked
package io.driftline.internal.cpu.simd;

import org.jspecify.annotations.NullMarked;
