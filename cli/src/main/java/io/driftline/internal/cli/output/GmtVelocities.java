package io.driftline.internal.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;

/** Horizontal velocities for GMT's {@code velo -Se}, formerly psvelo. */
final class GmtVelocities {
    private final Writer out;
    private boolean empty = true;

    GmtVelocities(Writer out) throws IOException {
        this.out = out;
        out.write("# longitude latitude east north east_sigma north_sigma correlation station; rates in mm/yr\n");
    }

    void add(Entry entry) throws IOException {
        Optional<Fields> east = entry.horizontalRate("e");
        Optional<Fields> north = entry.horizontalRate("n");
        if (!entry.isLocated() || east.isEmpty() || north.isEmpty()) {
            return;
        }
        empty = false;
        // The components are fitted apart, so their correlation is not known. GMT would end a label at a space,
        // and take @ and \ in it for escapes.
        out.write(entry.longitude() + " " + entry.latitude() + " " + east.get().number("value") + " "
                + north.get().number("value") + " " + east.get().number("sigma") + " "
                + north.get().number("sigma") + " 0 " + OutputNames.safe(entry.station()) + "\n");
    }

    boolean isEmpty() {
        return empty;
    }
}
