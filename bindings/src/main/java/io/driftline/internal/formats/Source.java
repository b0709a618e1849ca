package io.driftline.internal.formats;

import io.driftline.FormatException;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** The name of what is read, and the warnings about it so far. */
record Source(String file, List<String> warnings) {
    Source(String file) {
        this(file, new ArrayList<>());
    }

    FormatException error(int line, String cause) {
        return new FormatException(file, line, cause);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** The file's name without its folder and extension. */
    String stem() {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
        return name.replaceFirst("(?i)(?<=.)\\.[^.]*(\\.gz)?$", "");
    }
}
