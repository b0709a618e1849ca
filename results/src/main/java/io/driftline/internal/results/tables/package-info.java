/** Results as files for programs. Their names and columns are promised. */
@NullMarked
package io.driftline.internal.results.tables;

import org.jspecify.annotations.NullMarked;
