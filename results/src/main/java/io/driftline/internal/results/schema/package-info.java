/** The one description of a result, from which JSON, CSV, Spark and the manual are made. Start from {@code ResultSchema}. */
@NullMarked
package io.driftline.internal.results.schema;

import org.jspecify.annotations.NullMarked;
