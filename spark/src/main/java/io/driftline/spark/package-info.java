/** Driftline on Apache Spark. Start from {@link io.driftline.spark.SparkFits}. */
@NullMarked
package io.driftline.spark;

import org.jspecify.annotations.NullMarked;
