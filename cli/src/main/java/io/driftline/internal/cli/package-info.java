/** The {@code driftline} command. Only this package prints or exits. */
@NullMarked
package io.driftline.internal.cli;

import org.jspecify.annotations.NullMarked;
