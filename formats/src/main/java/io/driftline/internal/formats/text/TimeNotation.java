package io.driftline.internal.formats.text;

/** How a column gives the time; the public API describes each. */
public enum TimeNotation {
    YMD,
    DMY,
    MDY,
    MJD,
    JD,
    YEAR,
    UNIX,
    EXCEL,
    GPSWEEK
}
