/**
 * The generalised method of wavelet moments with exogenous inputs (Cucci and others 2023). Start from {@code Gmwmx}.
 */
@NullMarked
package io.driftline.internal.gmwmx;

import org.jspecify.annotations.NullMarked;
