package io.driftline.internal.formats.producers;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.tables.Table;
import io.driftline.internal.formats.tables.TableFormat;
import io.driftline.internal.formats.text.Header;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.series.Site;
import java.util.List;

/** A table of the PANGAEA archive, below a block that describes it. */
public final class PangaeaFormat implements TableFormat {

    @Override
    public String name() {
        return "a PANGAEA table";
    }

    @Override
    public boolean recognises(List<Line> head) {
        return Header.opensWith(head, "/\\* DATA DESCRIPTION");
    }

    @Override
    public void complete(Table table, FileContents contents) {
        Header.find(table.header(), "^Event\\(s\\):\\s+(\\S+)").ifPresent(found -> contents.station(found.group(1)));
        contents.site(Site.of(
                Header.number(table.header(), "LATITUDE: " + Header.NUMBER),
                Header.number(table.header(), "LONGITUDE: " + Header.NUMBER)));
    }
}
