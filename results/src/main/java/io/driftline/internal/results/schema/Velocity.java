package io.driftline.internal.results.schema;

import io.driftline.Epochs;
import java.util.List;

/**
 * The one rate that stands for a series on a map.
 *
 * @param value NaN if the series has no rate
 * @param basis which rate it is; empty for a constant rate over the whole span
 */
public record Velocity(double value, double sigma, String basis) {
    public static Velocity of(JsonObject result) {
        boolean wanders = result.first("noise", term -> term.text("type").equals("integratedrandomwalk"))
                        .number("variance")
                > 0;
        if (wanders && result.object("meanRate").number("sigma") >= 0) {
            return of(result.object("meanRate"), "the mean of a wandering rate");
        }
        boolean curved = result.first(
                        "parameters", parameter -> parameter.text("name").equals("t^2"))
                .values()
                .containsKey("value");
        List<JsonObject> changes = result.list("rateChanges", JsonObject.class);
        if (changes.isEmpty()) {
            return of(result.object("trend"), curved ? "the rate at mid-span" : "");
        }
        return of(
                changes.getLast().object("rateAfter"),
                "the rate since " + Epochs.toDate(changes.getLast().number("mjd"))
                        + (curved ? " without the curvature" : ""));
    }

    private static Velocity of(JsonObject estimate, String basis) {
        return new Velocity(estimate.number("value"), estimate.number("sigma"), basis);
    }
}
