package io.driftline.internal.formats;

import io.driftline.internal.formats.producers.CatsFormat;
import io.driftline.internal.formats.producers.GageCsvFormat;
import io.driftline.internal.formats.producers.JplFormat;
import io.driftline.internal.formats.producers.MomFormat;
import io.driftline.internal.formats.producers.PangaeaFormat;
import io.driftline.internal.formats.producers.PosFormat;
import io.driftline.internal.formats.producers.PsmslFormat;
import io.driftline.internal.formats.producers.SopacFormat;
import io.driftline.internal.formats.producers.SpotginsFormat;
import io.driftline.internal.formats.producers.Tenv3Format;
import io.driftline.internal.formats.producers.TenvFormat;
import io.driftline.internal.formats.producers.Txyz2Format;
import io.driftline.internal.formats.tables.Format;
import io.driftline.internal.formats.tables.TableFormat;
import io.driftline.internal.formats.tables.TableHints;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Series;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads a file of any known format, going by its content. */
public final class StationFiles {
    /** The first that recognises a file reads it, so the least distinctive comes last. */
    private static final List<Format> FORMATS = List.of(
            new Tenv3Format(),
            new TenvFormat(),
            new Txyz2Format(),
            new PosFormat(),
            new GageCsvFormat(),
            new SpotginsFormat(),
            new PangaeaFormat(),
            new MomFormat(),
            new PsmslFormat(),
            new JplFormat(),
            new SopacFormat(),
            new CatsFormat());

    private StationFiles() {}

    public static List<Series> read(InputStream bytes, String file, TableHints hints) throws IOException {
        var lines = new Lines(file, bytes);
        Format format = FORMATS.stream()
                .filter(known -> known.recognises(lines.head()))
                .findFirst()
                .orElseGet(TableFormat::new);
        if (!format.isTable() && (hints.namesColumns() || hints.timeFormat().isPresent())) {
            lines.source().notice(NoticeKind.READ_AS_TABLE, format.name());
            format = new TableFormat();
        }
        return format.read(lines, hints).series(lines.head().getLast().number());
    }
}
