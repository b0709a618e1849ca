/** What a user is told: notices on a result, the failure of a fit, and the advice that goes with either. */
@NullMarked
package io.driftline.internal.notice;

import org.jspecify.annotations.NullMarked;
