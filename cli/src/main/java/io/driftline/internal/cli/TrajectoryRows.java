package io.driftline.internal.cli;

import io.driftline.Epochs;
import io.driftline.Estimate;
import io.driftline.Offset;
import io.driftline.RateChange;
import io.driftline.TrajectoryFit;
import io.driftline.Transient;
import io.driftline.Wave;
import io.driftline.internal.cli.output.Figures;
import java.util.ArrayList;
import java.util.List;

/** Fills one column of the table of results with the deterministic terms of a fit, a kind at a time. */
record TrajectoryRows(Table table, String unit) {
    private static final int LONGEST_CAUSE = 32;

    static String waveName(double days) {
        return days == 365.25 ? "annual" : days == 182.625 ? "semi-annual" : Figures.rounded(days, 9) + "-day";
    }

    private static String when(double mjd) {
        return Epochs.toDate(mjd) + ", MJD " + Figures.rounded(mjd, 11);
    }

    void rate(int column, TrajectoryFit fit) {
        Estimate headline = fit.hasTrend() ? fit.trend() : fit.parameter("intercept");
        table.put(
                fit.hasTrend() ? "rate (" + unit + "/yr)" : "mean (" + unit + ")", column, Figures.withSigma(headline));
        table.put("  95 % interval", column, Figures.interval(headline));
        fit.meanRate().ifPresent(rate -> table.put("mean rate (" + unit + "/yr)", column, Figures.withSigma(rate)));
    }

    void waves(int column, TrajectoryFit fit) {
        for (Wave wave : fit.waves()) {
            String name = waveName(wave.periodDays());
            table.put(name + " amplitude (" + unit + ")", column, Figures.withSigma(wave.amplitude()));
            table.put(name + " phase (degrees)", column, Figures.withSigma(wave.phase()));
        }
    }

    void offsets(int column, TrajectoryFit fit) {
        for (Offset offset : fit.offsets()) {
            String label = "offset " + when(offset.mjd()) + " (" + unit + ")";
            table.put(label, column, Figures.withSigma(offset.size()));
            offset.cause()
                    .ifPresent(cause -> table.remark(
                            label, cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + "..." : cause));
            offset.evidence().ifPresent(gain -> table.remark(label, "found: ln L gains " + Figures.decimals(gain, 0)));
        }
    }

    void rateChanges(int column, TrajectoryFit fit) {
        for (RateChange change : fit.rateChanges()) {
            String label = "change of rate " + when(change.mjd()) + " (" + unit + "/yr)";
            table.put(label, column, Figures.withSigma(change.size()));
            table.putBelow(label, "  rate from then on", column, Figures.withSigma(change.rateAfter()));
        }
    }

    void transients(int column, TrajectoryFit fit) {
        List<String> seen = new ArrayList<>();
        for (Transient term : fit.transients()) {
            String kind = Messages.name(term.shape()) + " " + when(term.mjd());
            long earlier = seen.stream().filter(kind::equals).count();
            seen.add(kind);
            String label = kind + (earlier == 0 ? "" : " #" + (earlier + 1)) + " (" + unit + ")";
            table.put(label, column, Figures.withSigma(term.size()));
            table.putBelow(
                    label,
                    "  time constant (days)",
                    column,
                    term.daysSigma().isPresent()
                            ? Figures.withSigma(term.days(), term.daysSigma().getAsDouble())
                            : Figures.rounded(term.days(), 5));
        }
    }

    /** Higher powers of time, and other series. */
    void others(int column, TrajectoryFit fit) {
        for (Estimate parameter : fit.parameters()) {
            String name = parameter.name();
            if (name.startsWith("t^")) {
                table.put(name + " (" + unit + "/yr" + name.substring(1) + ")", column, Figures.withSigma(parameter));
            } else if (name.startsWith("regressor(")) {
                table.put(name, column, Figures.withSigma(parameter));
            }
        }
    }
}
