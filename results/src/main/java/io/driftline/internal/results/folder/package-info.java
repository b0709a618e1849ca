/** The folder of results. Start from {@code ResultFolder}; the stored format is described in docs/batch.md. */
@NullMarked
package io.driftline.internal.results.folder;

import org.jspecify.annotations.NullMarked;
