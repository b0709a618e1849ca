package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import java.io.IOException;
import java.util.List;

/** Any table with a column of times: what is left when no other format knows a file. */
public final class TableFormat implements Format {

    @Override
    public String name() {
        return "a plain table";
    }

    @Override
    public boolean isTable() {
        return true;
    }

    @Override
    public boolean recognises(List<Line> head) {
        return true;
    }

    @Override
    public FileContents read(Lines lines, TableHints hints) throws IOException {
        return new Table(lines, hints).read();
    }
}
