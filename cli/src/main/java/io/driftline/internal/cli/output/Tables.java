package io.driftline.internal.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The files that cover a whole run or shard. They grow in a draft, input by input, so nothing is held in memory. */
public final class Tables {
    static final String INDEX = "index.html";

    /** Every name that a table of any run may have. */
    static final Pattern NAMES =
            Pattern.compile("(?i)index\\.html|results(-\\d+-of-\\d+)?\\.jsonl|summary(-\\d+-of-\\d+)?\\.csv"
                    + "|velocities(-\\d+-of-\\d+)?\\.(gmt|geojson)");

    private final ResultFolder folder;
    private final Draft draft;
    private final String gmtName;
    private final String geoJsonName;
    private final Writer results;
    private final SummaryCsv summary;
    private final GmtVelocities gmt;
    private final GeoJsonVelocities geoJson;
    private final Index index;
    private boolean reported;
    private long fitted;
    private long failed;
    private long unconverged;

    /** The numbers of series; a file that could not be read counts as one that failed. */
    public record Totals(long fitted, long failed, long unconverged, Set<String> files) {}

    public Tables(ResultFolder folder, Draft draft, boolean report) throws IOException {
        this.folder = folder;
        this.draft = draft;
        reported = report;
        String suffix = folder.shard().suffix();
        String resultsName = "results" + suffix + ".jsonl";
        String summaryName = "summary" + suffix + ".csv";
        gmtName = "velocities" + suffix + ".gmt";
        geoJsonName = "velocities" + suffix + ".geojson";
        List<String> names = new ArrayList<>(List.of(resultsName, summaryName, gmtName, geoJsonName));
        if (hasIndex()) {
            names.add(INDEX);
        }
        folder.checkTables(names);
        results = draft.open(resultsName);
        summary = new SummaryCsv(draft.open(summaryName));
        gmt = new GmtVelocities(draft.open(gmtName));
        geoJson = new GeoJsonVelocities(draft.open(geoJsonName));
        // Begun in any case, since pages that an earlier run wrote may turn up.
        index = new Index(draft.open(INDEX));
    }

    private boolean hasIndex() {
        return reported && folder.shard().isWhole();
    }

    public void add(String name, Receipt receipt) throws IOException {
        for (String line : receipt.results()) {
            results.write(line + "\n");
        }
        Entry entry = Entry.of(name, receipt);
        summary.add(entry);
        gmt.add(entry);
        geoJson.add(entry);
        index.add(entry);
        reported |= receipt.extras().contains(Extra.REPORT);
        List<Fields> good = entry.fitted();
        fitted += good.size();
        failed += entry.results().size() - good.size();
        unconverged += good.stream()
                .filter(result -> result.text("converged").equals("false"))
                .count();
    }

    /** Puts the tables in place of the earlier ones. */
    public Totals publish() throws IOException {
        geoJson.end();
        if (hasIndex()) {
            index.end(fitted, failed);
        } else {
            draft.discard(INDEX);
        }
        if (gmt.isEmpty()) {
            draft.discard(gmtName);
        }
        if (geoJson.isEmpty()) {
            draft.discard(geoJsonName);
        }
        return new Totals(fitted, failed, unconverged, folder.storeTables(draft));
    }
}
