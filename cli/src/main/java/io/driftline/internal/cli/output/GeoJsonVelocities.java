package io.driftline.internal.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** A point with its rates for each station, as a FeatureCollection of RFC 7946. */
final class GeoJsonVelocities {
    private static final List<String> DIRECTIONS = List.of("east", "north", "up");

    private final Writer out;
    private boolean empty = true;

    GeoJsonVelocities(Writer out) throws IOException {
        this.out = out;
        out.write("{\"type\":\"FeatureCollection\",\"features\":[");
    }

    void add(Entry entry) throws IOException {
        if (!entry.isLocated() || entry.fitted().isEmpty()) {
            return;
        }
        var feature = new StringWriter();
        try (JsonGenerator json = Fields.JSON.createGenerator(feature)) {
            json.writeStartObject();
            json.writeStringField("type", "Feature");
            json.writeObjectFieldStart("geometry");
            json.writeStringField("type", "Point");
            json.writeFieldName("coordinates");
            json.writeArray(new double[] {entry.longitude(), entry.latitude()}, 0, 2);
            json.writeEndObject();
            json.writeObjectFieldStart("properties");
            properties(entry, json);
            json.writeEndObject();
            json.writeEndObject();
        }
        // These can stand only within strings. Escaped, they read back the same, but cannot end a page's script.
        out.write((empty ? "\n" : ",\n")
                + feature.toString()
                        .replace("<", "\\u003c")
                        .replace(">", "\\u003e")
                        .replace("&", "\\u0026"));
        empty = false;
    }

    private static void properties(Entry entry, JsonGenerator json) throws IOException {
        json.writeStringField("station", entry.station());
        json.writeStringField("file", entry.receipt().file());
        json.writeStringField("name", entry.name());
        json.writeStringField("unit", entry.fitted().getFirst().text("unit") + "/yr");
        for (String direction : DIRECTIONS) {
            rate(json, direction, entry.component(direction.substring(0, 1)));
        }
        rate(json, "value", entry.component("value"));
    }

    private static void rate(JsonGenerator json, String name, Optional<Fields> result) throws IOException {
        if (result.isPresent()) {
            json.writeNumberField(name, result.get().object("trend").number("value"));
            json.writeNumberField(name + "Sigma", result.get().object("trend").number("sigma"));
        }
    }

    void end() throws IOException {
        out.write("\n]}\n");
    }

    boolean isEmpty() {
        return empty;
    }
}
