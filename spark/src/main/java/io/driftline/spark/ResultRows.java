package io.driftline.spark;

import io.driftline.Estimate;
import io.driftline.Likelihood;
import io.driftline.NoiseParameter;
import io.driftline.NoiseTerm;
import io.driftline.Offset;
import io.driftline.TrajectoryFit;
import io.driftline.Wave;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** One result as one row, named like the command's JSON. Fields may be added; none may be renamed or removed. */
final class ResultRows {
    private static final Struct<TrajectoryFit> DATA = new Struct<TrajectoryFit>()
            .count("rows", fit -> fit.series().rows())
            .count("observed", TrajectoryFit::observed)
            .count("outliers", TrajectoryFit::outliers)
            .count("epochs", fit -> fit.series().epochs())
            .number("firstMjd", fit -> fit.series().firstMjd())
            .number("lastMjd", fit -> fit.series().lastMjd())
            .number("samplingDays", fit -> fit.series().samplingDays());

    private static final Struct<TrajectoryFit> TREND = withEstimate(new Struct<>(), TrajectoryFit::trend);

    private static final Struct<Wave> WAVE = new Struct<Wave>()
            .number("period", Wave::periodDays)
            .number("amplitude", wave -> wave.amplitude().value())
            .number("amplitudeSigma", wave -> wave.amplitude().sigma())
            .number("phase", wave -> wave.phase().value())
            .number("phaseSigma", wave -> wave.phase().sigma());

    private static final Struct<Offset> OFFSET = withEstimate(
                    new Struct<Offset>().number("mjd", Offset::mjd), Offset::size)
            .text("source", Offset::source);

    private static final Struct<Estimate> PARAMETER =
            withEstimate(new Struct<Estimate>().text("name", Estimate::name), Function.identity());

    private static final Struct<NoiseParameter> NOISE_PARAMETER = new Struct<NoiseParameter>()
            .text("name", NoiseParameter::name)
            .number("value", NoiseParameter::value)
            .number("sigma", parameter -> parameter.sigma().orElse(Double.NaN));

    private static final Struct<NoiseTerm> NOISE = new Struct<NoiseTerm>()
            .text("type", NoiseTerm::type)
            .list("parameters", NOISE_PARAMETER, NoiseTerm::parameters);

    private static final Struct<TrajectoryFit> FIT = new Struct<TrajectoryFit>()
            .text("unit", fit -> fit.series().unit().orElse(null))
            .field("data", DATA.type(), DATA::row)
            .text("method", fit -> fit.method().name().toLowerCase(Locale.ROOT))
            .text("backend", TrajectoryFit::backend)
            .field("converged", DataTypes.BooleanType, TrajectoryFit::converged)
            .field("trend", TREND.type(), fit -> fit.hasTrend() ? TREND.row(fit) : null)
            .list("waves", WAVE, TrajectoryFit::waves)
            .list("offsets", OFFSET, TrajectoryFit::offsets)
            .list("parameters", PARAMETER, TrajectoryFit::parameters)
            .text("noiseModel", fit -> fit.noiseModel().toString())
            .list("noise", NOISE, TrajectoryFit::noise)
            .number("logLikelihood", likelihood(Likelihood::logLikelihood))
            .number("aic", likelihood(Likelihood::aic))
            .number("bic", likelihood(Likelihood::bic))
            .field(
                    "warnings",
                    DataTypes.createArrayType(DataTypes.StringType),
                    fit -> fit.warnings().toArray());

    private ResultRows() {}

    private static <T> Struct<T> withEstimate(Struct<T> struct, Function<T, Estimate> estimate) {
        return struct.number("value", item -> estimate.apply(item).value())
                .number("sigma", item -> estimate.apply(item).sigma())
                .number("low", item -> estimate.apply(item).low())
                .number("high", item -> estimate.apply(item).high())
                .number("dof", item -> estimate.apply(item).dof());
    }

    private static Struct.Getter<TrajectoryFit> likelihood(Function<Likelihood, Double> part) {
        return fit -> fit.likelihood().map(part).orElse(null);
    }

    /** The columns that name a series, and then those of its result. */
    static StructType schema(StructType names) {
        StructType schema = names.add("status", DataTypes.StringType).add("error", DataTypes.StringType);
        for (StructField field : FIT.type().fields()) {
            schema = schema.add(field);
        }
        return schema;
    }

    static Row attempt(List<? extends @Nullable Object> names, Supplier<TrajectoryFit> fit) {
        try {
            return row(names, null, FIT.values(fit.get()));
        } catch (RuntimeException failure) {
            return failed(names, failure);
        }
    }

    static Row failed(List<? extends @Nullable Object> names, Exception failure) {
        String error = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        return row(names, error, Collections.nCopies(FIT.type().size(), null));
    }

    private static Row row(
            List<? extends @Nullable Object> names, @Nullable String error, List<? extends @Nullable Object> fit) {
        List<@Nullable Object> values = new ArrayList<>(names);
        values.add(error == null ? "ok" : "error");
        values.add(error);
        values.addAll(fit);
        return RowFactory.create(values.toArray());
    }
}
