package io.driftline;

/** Something that was dropped, merged or assumed, or a reason to doubt a result. */
public final class Notice {
    /** How much it should worry its reader, from least to most. */
    public enum Severity {
        /** What was done, as a matter of record. */
        INFO,
        /** An assumption or a doubt that is worth checking. */
        WARNING,
        /** The result is probably wrong, or its uncertainty is. */
        SERIOUS
    }

    private final io.driftline.internal.notice.Notice notice;

    Notice(io.driftline.internal.notice.Notice notice) {
        this.notice = notice;
    }

    /** Its kind, such as {@code unlisted-step}. A code keeps its meaning; later releases add others. */
    public String code() {
        return notice.kind().code();
    }

    public Severity severity() {
        return Severity.valueOf(notice.kind().severity().name());
    }

    /** For people. The wording may change. */
    public String text() {
        return notice.text();
    }

    @Override
    public String toString() {
        return code() + ": " + text();
    }
}
