package io.driftline.internal.notice;

import java.util.List;

/**
 * Something that was dropped, merged or assumed, or a reason to doubt a result.
 *
 * @param values one for each place in the kind's wording
 */
public record Notice(NoticeKind kind, List<String> values) {
    public String text() {
        return kind.worded(values);
    }
}
