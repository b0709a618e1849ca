package io.driftline.internal.formats;

import io.driftline.internal.series.Site;
import java.io.IOException;
import java.util.List;

/** A table of the PANGAEA archive, below a block that describes it. */
final class PangaeaFormat implements Format {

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
    public Contents read(Lines lines, Hints hints) throws IOException {
        var table = new Table(lines, hints);
        Contents contents = table.read();
        Header.find(table.header(), "^Event\\(s\\):\\s+(\\S+)").ifPresent(found -> contents.station(found.group(1)));
        contents.site(Site.of(
                Header.number(table.header(), "LATITUDE: " + Header.NUMBER),
                Header.number(table.header(), "LONGITUDE: " + Header.NUMBER)));
        return contents;
    }
}
