package io.driftline;

import io.driftline.internal.series.Site;

/** Where a station stands. */
public final class Location {
    private final Site site;

    Location(Site site) {
        this.site = site;
    }

    /** Geodetic, in degrees north. */
    public double latitude() {
        return site.latitude();
    }

    /** In degrees east, from −180 to 180. */
    public double longitude() {
        return site.longitude();
    }
}
