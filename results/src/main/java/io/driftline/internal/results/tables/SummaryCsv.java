package io.driftline.internal.results.tables;

import io.driftline.internal.results.schema.JsonObject;
import io.driftline.internal.results.schema.ResultSchema;
import io.driftline.internal.results.schema.StoredStation;
import io.driftline.internal.results.schema.SummaryColumn;
import java.io.IOException;
import java.io.Writer;

/** A row for each result. */
public final class SummaryCsv {
    private final Csv csv;

    public SummaryCsv(Writer out) throws IOException {
        csv = new Csv(out);
        ResultSchema.SUMMARY.forEach(column -> csv.plain(column.name()));
        csv.endRow();
    }

    public void add(StoredStation station) throws IOException {
        for (JsonObject result : station.results()) {
            for (SummaryColumn column : ResultSchema.SUMMARY) {
                switch (column.cell().apply(station, result)) {
                    case Double number -> csv.number(number);
                    case Object text -> csv.text(text.toString());
                }
            }
            csv.endRow();
        }
    }
}
