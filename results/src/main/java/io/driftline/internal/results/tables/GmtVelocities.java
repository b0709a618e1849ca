package io.driftline.internal.results.tables;

import io.driftline.internal.results.OutputNames;
import io.driftline.internal.results.schema.StoredStation;
import io.driftline.internal.results.schema.Velocity;
import java.io.IOException;
import java.io.Writer;

/** Horizontal velocities for GMT's {@code velo -Se}, formerly psvelo. */
public final class GmtVelocities {
    private final Writer out;
    private boolean empty = true;

    public GmtVelocities(Writer out) throws IOException {
        this.out = out;
        out.write("# longitude latitude east north east_sigma north_sigma correlation station; rates in mm/yr\n");
    }

    public void add(StoredStation station) throws IOException {
        if (!station.hasArrow()) {
            return;
        }
        Velocity east = station.velocity("e").orElseThrow();
        Velocity north = station.velocity("n").orElseThrow();
        empty = false;
        if (!station.velocityBasis().isEmpty()) {
            out.write("# " + OutputNames.safe(station.station()) + ": " + station.velocityBasis() + "\n");
        }
        // The components are fitted apart, so their correlation is not known. GMT would end a label at a space,
        // and take @ and \ in it for escapes.
        out.write(station.longitude() + " " + station.latitude() + " " + east.value() + " "
                + north.value() + " " + east.sigma() + " "
                + north.sigma() + " 0 " + OutputNames.safe(station.station()) + "\n");
    }

    public boolean isEmpty() {
        return empty;
    }
}
