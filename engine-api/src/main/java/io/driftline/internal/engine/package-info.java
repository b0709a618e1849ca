/**
 * The numerical operations that estimators need, and their selection at run time. Start from {@link
 * io.driftline.internal.engine.Backend}. A matrix with n rows is an array of columns of length n; lags count samples.
 */
@NullMarked
package io.driftline.internal.engine;

import org.jspecify.annotations.NullMarked;
