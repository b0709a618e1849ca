/** What the fast code must equal, written with dense matrices. Only for small cases. */
@NullMarked
package io.driftline.internal.verification;

import org.jspecify.annotations.NullMarked;
