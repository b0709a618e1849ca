package io.driftline.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.driftline.Candidate;
import io.driftline.Diagnostics;
import io.driftline.Estimate;
import io.driftline.GoodnessOfFit;
import io.driftline.Likelihood;
import io.driftline.Location;
import io.driftline.NoiseParameter;
import io.driftline.NoiseTerm;
import io.driftline.Offset;
import io.driftline.RateChange;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import io.driftline.Transient;
import io.driftline.Wave;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One result as one line of JSON. Fields may be added; none may be renamed or removed. */
final class JsonResult {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final int SCHEMA = 1;

    private final JsonGenerator json;

    private JsonResult(JsonGenerator json) {
        this.json = json;
    }

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    static String format(Result result, boolean withDiagnostics) throws IOException {
        var text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            json.writeNumberField("schema", SCHEMA);
            json.writeStringField("file", result.file().toString());
            switch (result) {
                case Result.Fitted fitted -> new JsonResult(json).fitted(fitted, withDiagnostics);
                case Result.Failed failed -> new JsonResult(json).failed(failed);
            }
            json.writeEndObject();
        }
        return text.toString();
    }

    private void failed(Result.Failed result) throws IOException {
        TimeSeries series = result.series();
        if (series != null) {
            identity(series);
        }
        json.writeStringField("status", "error");
        json.writeStringField("error", result.error());
    }

    private void fitted(Result.Fitted result, boolean withDiagnostics) throws IOException {
        TrajectoryFit fit = result.fit();
        identity(fit.series());
        json.writeStringField("status", "ok");
        json.writeStringField("unit", fit.series().unit().orElseThrow());
        ifPresent("location", fit.series().location(), this::location);
        object("data", fit, this::data);
        json.writeStringField("method", Messages.name(fit.method()));
        if (fit.solver().isPresent()) {
            json.writeStringField("solver", Messages.name(fit.solver().get()));
        }
        json.writeStringField("backend", fit.backend());
        json.writeBooleanField("converged", fit.converged());
        if (fit.hasTrend()) {
            object("trend", fit.trend(), this::estimate);
        }
        ifPresent("meanRate", fit.meanRate(), this::estimate);
        objects("waves", fit.waves(), this::wave);
        objects("offsets", fit.offsets(), this::offset);
        objects("rateChanges", fit.rateChanges(), this::rateChange);
        objects("transients", fit.transients(), this::transientTerm);
        objects("parameters", fit.parameters(), this::parameter);
        json.writeStringField("noiseModel", fit.noiseModel().toString());
        objects("noise", fit.noise(), this::noise);
        ifPresent("goodnessOfFit", fit.goodnessOfFit(), this::goodness);
        if (fit.likelihood().isPresent()) {
            likelihood(fit.likelihood().get());
        }
        if (withDiagnostics) {
            ifPresent("diagnostics", fit.diagnostics(), this::diagnostics);
        }
        double[] shrunk = Arrays.stream(fit.shrunk())
                .mapToDouble(t -> fit.series().firstMjd() + t * fit.series().samplingDays())
                .toArray();
        if (shrunk.length > 0) {
            numbers("shrunkMjd", shrunk);
        }
        if (!fit.candidates().isEmpty()) {
            objects("candidates", fit.candidates(), candidate -> candidate(candidate, fit.hasTrend()));
        }
        json.writeArrayFieldStart("warnings");
        for (String warning : result.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
        number("seconds", result.seconds());
    }

    private void identity(TimeSeries series) throws IOException {
        json.writeStringField("station", series.station());
        json.writeStringField("component", series.component());
    }

    private void location(Location location) throws IOException {
        number("latitude", location.latitude());
        number("longitude", location.longitude());
    }

    private void data(TrajectoryFit fit) throws IOException {
        TimeSeries series = fit.series();
        json.writeNumberField("rows", series.rows());
        json.writeNumberField("observed", fit.observed());
        json.writeNumberField("outliers", fit.outliers());
        json.writeNumberField("epochs", series.epochs());
        number("firstMjd", series.firstMjd());
        number("lastMjd", series.lastMjd());
        number("samplingDays", series.samplingDays());
    }

    private void estimate(Estimate estimate) throws IOException {
        number("value", estimate.value());
        number("sigma", estimate.sigma());
        number("low", estimate.low());
        number("high", estimate.high());
        number("dof", estimate.dof());
    }

    private void parameter(Estimate parameter) throws IOException {
        json.writeStringField("name", parameter.name());
        estimate(parameter);
    }

    private void wave(Wave wave) throws IOException {
        number("period", wave.periodDays());
        number("amplitude", wave.amplitude().value());
        number("amplitudeSigma", wave.amplitude().sigma());
        number("phase", wave.phase().value());
        number("phaseSigma", wave.phase().sigma());
    }

    private void offset(Offset offset) throws IOException {
        number("mjd", offset.mjd());
        estimate(offset.size());
        json.writeStringField("source", offset.source());
        if (offset.cause().isPresent()) {
            json.writeStringField("cause", offset.cause().get());
        }
        ifPresent("evidence", offset.evidence());
    }

    private void rateChange(RateChange change) throws IOException {
        number("mjd", change.mjd());
        estimate(change.size());
        object("rateAfter", change.rateAfter(), this::estimate);
        json.writeStringField("source", change.source());
    }

    private void transientTerm(Transient term) throws IOException {
        json.writeStringField("type", Messages.name(term.shape()));
        number("mjd", term.mjd());
        estimate(term.size());
        number("days", term.days());
        ifPresent("daysSigma", term.daysSigma());
        json.writeStringField("source", term.source());
    }

    private void diagnostics(Diagnostics diagnostics) throws IOException {
        json.writeNumberField("lags", diagnostics.lags());
        object("ljungBox", diagnostics.ljungBox(), this::goodness);
        number("sum2Corr", diagnostics.sum2Corr());
        numbers("autocorrelation", Arrays.copyOf(diagnostics.autocorrelation(), diagnostics.lags() + 1));
    }

    private void noise(NoiseTerm term) throws IOException {
        json.writeStringField("type", term.type());
        for (NoiseParameter parameter : term.parameters()) {
            number(parameter.name(), parameter.value());
            ifPresent(parameter.name() + "Sigma", parameter.sigma());
        }
    }

    private void likelihood(Likelihood likelihood) throws IOException {
        number("logLikelihood", likelihood.logLikelihood());
        number("aic", likelihood.aic());
        number("bic", likelihood.bic());
    }

    private void candidate(Candidate candidate, boolean hasTrend) throws IOException {
        json.writeStringField("noiseModel", candidate.noiseModel().toString());
        if (candidate.error().isPresent()) {
            json.writeStringField("error", candidate.error().get());
            return;
        }
        likelihood(candidate.likelihood());
        json.writeBooleanField("converged", candidate.converged());
        if (hasTrend) {
            object("trend", candidate.fit().parameter("trend"), this::estimate);
        }
    }

    private void goodness(GoodnessOfFit test) throws IOException {
        number("statistic", test.statistic());
        json.writeNumberField("dof", test.dof());
        number("pValue", test.pValue());
    }

    private void number(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }

    private void numbers(String name, double[] finite) throws IOException {
        json.writeFieldName(name);
        json.writeArray(finite, 0, finite.length);
    }

    private void ifPresent(String name, OptionalDouble value) throws IOException {
        if (value.isPresent()) {
            number(name, value.getAsDouble());
        }
    }

    private <T> void ifPresent(String name, Optional<T> item, Fields<T> fields) throws IOException {
        if (item.isPresent()) {
            object(name, item.get(), fields);
        }
    }

    private <T> void object(String name, T item, Fields<T> fields) throws IOException {
        json.writeObjectFieldStart(name);
        fields.write(item);
        json.writeEndObject();
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
