package io.driftline.internal.formats.producers;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.tables.Format;
import io.driftline.internal.formats.tables.Table;
import io.driftline.internal.formats.tables.TableHints;
import io.driftline.internal.formats.text.Header;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.series.Site;
import java.io.IOException;
import java.util.List;

/** A table of the PANGAEA archive, below a block that describes it. */
public final class PangaeaFormat implements Format {

    @Override
    public String name() {
        return "a PANGAEA table";
    }

    @Override
    public boolean isTable() {
        return true;
    }

    @Override
    public boolean recognises(List<Line> head) {
        return Header.opensWith(head, "/\\* DATA DESCRIPTION");
    }

    @Override
    public FileContents read(Lines lines, TableHints hints) throws IOException {
        var table = new Table(lines, hints);
        FileContents contents = table.read();
        Header.find(table.header(), "^Event\\(s\\):\\s+(\\S+)").ifPresent(found -> contents.station(found.group(1)));
        contents.site(Site.of(
                Header.number(table.header(), "LATITUDE: " + Header.NUMBER),
                Header.number(table.header(), "LONGITUDE: " + Header.NUMBER)));
        return contents;
    }
}
