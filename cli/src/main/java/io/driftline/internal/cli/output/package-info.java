/**
 * The folder of results that {@code fit --out} keeps. Start from {@link io.driftline.internal.cli.output.ResultFolder}.
 * The names, columns and stored formats are promised, and described in docs/batch.md.
 */
@NullMarked
package io.driftline.internal.cli.output;

import org.jspecify.annotations.NullMarked;
