/** What a front end asks for, checked and carried out. Start from {@code Request}, and then {@code RequestRun}. */
@NullMarked
package io.driftline.internal.requests;

import org.jspecify.annotations.NullMarked;
