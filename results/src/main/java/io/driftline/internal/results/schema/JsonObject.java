package io.driftline.internal.results.schema;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A JSON object that was read back. A field that is absent, or of another type, is empty or NaN. */
public record JsonObject(Map<String, Object> values) {
    public static final JsonFactory JSON = new JsonFactory();

    public static JsonObject parse(String line) throws IOException {
        try (JsonParser json = JSON.createParser(line)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new IOException("not a JSON object");
            }
            return readObject(json);
        }
    }

    private static JsonObject readObject(JsonParser json) throws IOException {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            values.put(name, readValue(json));
        }
        return new JsonObject(values);
    }

    private static Object readValue(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> readObject(json);
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    items.add(readValue(json));
                }
                yield items;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_NULL -> "";
            default -> json.getText();
        };
    }

    /** A string, or {@code true} or {@code false}. */
    public String text(String name) {
        return values.get(name) instanceof String text ? text : "";
    }

    public double number(String name) {
        return values.get(name) instanceof Double number ? number : Double.NaN;
    }

    public JsonObject object(String name) {
        return values.get(name) instanceof JsonObject object ? object : new JsonObject(Map.of());
    }

    /** The first object of a list that passes the test. */
    public JsonObject first(String name, Predicate<JsonObject> test) {
        return list(name, JsonObject.class).stream().filter(test).findFirst().orElse(new JsonObject(Map.of()));
    }

    /** A value within objects within this; empty text if it is absent. */
    public Object at(List<String> path) {
        return path.size() == 1
                ? values.getOrDefault(path.getFirst(), "")
                : object(path.getFirst()).at(path.subList(1, path.size()));
    }

    public <T> List<T> list(String name, Class<T> type) {
        return values.get(name) instanceof List<?> items
                ? items.stream().filter(type::isInstance).map(type::cast).toList()
                : List.of();
    }
}
