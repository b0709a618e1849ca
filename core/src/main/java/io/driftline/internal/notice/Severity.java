package io.driftline.internal.notice;

/** How much a notice should worry its reader; the public API describes the levels. */
public enum Severity {
    INFO,
    WARNING,
    SERIOUS
}
