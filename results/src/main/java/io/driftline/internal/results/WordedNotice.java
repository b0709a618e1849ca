package io.driftline.internal.results;

import io.driftline.Notice;
import io.driftline.internal.notice.NoticeKind;

/** A notice in the words of a front end. */
public record WordedNotice(NoticeKind kind, String text) {
    public static WordedNotice of(Notice notice, Wording wording) {
        NoticeKind kind = NoticeKind.ofCode(notice.code());
        return new WordedNotice(kind, wording.advised(notice.text(), kind.advice()));
    }

    /** One that arose outside the library. */
    public static WordedNotice of(NoticeKind kind, Wording wording, Object... values) {
        return new WordedNotice(kind, wording.advised(kind.with(values).text(), kind.advice()));
    }
}
