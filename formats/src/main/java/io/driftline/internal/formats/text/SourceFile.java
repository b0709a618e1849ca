package io.driftline.internal.formats.text;

import io.driftline.internal.notice.Notice;
import io.driftline.internal.notice.NoticeKind;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** The name of what is read, and the notices about it so far. */
public record SourceFile(String file, List<Notice> notices) {
    public SourceFile(String file) {
        this(file, new ArrayList<>());
    }

    /** With the notices so far, for one of several stations. */
    public SourceFile copy() {
        return new SourceFile(file, new ArrayList<>(notices));
    }

    public ReadFailure error(int line, String cause) {
        return new ReadFailure(file, line, cause, null);
    }

    public void notice(NoticeKind kind, Object... values) {
        notices.add(kind.with(values));
    }

    /** The file's name without its folder and extension. */
    public String stem() {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
        return name.replaceFirst("(?i)(?<=.)\\.[^.]*(\\.gz)?$", "");
    }
}
