/** What estimators share: the space of noise parameters, and the step from their covariance to intervals. */
@NullMarked
package io.driftline.internal.estimation;

import org.jspecify.annotations.NullMarked;
