package io.driftline.internal.formats;

import java.io.IOException;
import java.util.List;

/** Any table with a column of times: what is left when no other format knows a file. */
final class TableFormat implements Format {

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
    public Contents read(Lines lines, Hints hints) throws IOException {
        return new Table(lines, hints).read();
    }
}
