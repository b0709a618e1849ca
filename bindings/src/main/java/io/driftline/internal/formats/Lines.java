package io.driftline.internal.formats;

import io.driftline.FormatException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text file that are not blank, whatever its line ends and whether it is UTF-8 or UTF-16. */
final class Lines {
    private static final int LONGEST = 1 << 20;

    /** Enough to see past the header of any format. */
    private static final int HEAD_LINES = 2000;

    private final String file;
    private final Reader reader;
    private final List<Line> head = new ArrayList<>();
    private char[] buffer = new char[1 << 16];
    private int start;
    private int end;
    private int number;
    private int replayed;
    private boolean afterReturn;

    Lines(String file, InputStream bytes) throws IOException {
        this.file = file;
        var input = new BufferedInputStream(bytes);
        reader = new InputStreamReader(input, encoding(input));
        for (Line line = read(); line != null; line = head.size() < HEAD_LINES ? read() : null) {
            head.add(line);
        }
    }

    private static Charset encoding(InputStream input) throws IOException {
        input.mark(2);
        int first = input.read();
        int second = input.read();
        input.reset();
        if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
            return StandardCharsets.UTF_16BE;
        }
        // Numbers are ASCII in every legacy code page too; a comment that decodes wrongly does no harm.
        return StandardCharsets.UTF_8;
    }

    String file() {
        return file;
    }

    /** The first lines, to recognise a format by; {@link #next} still returns them. */
    List<Line> head() {
        return head;
    }

    /** Null at the end. */
    @Nullable
    Line next() throws IOException {
        return replayed < head.size() ? head.get(replayed++) : read();
    }

    FormatException error(int line, String cause) {
        return new FormatException(file, line, cause);
    }

    private @Nullable Line read() throws IOException {
        for (String text = readRaw(); text != null; text = readRaw()) {
            var line = new Line(file, number, text);
            if (line.size() > 0) {
                return line;
            }
        }
        return null;
    }

    private @Nullable String readRaw() throws IOException {
        if (afterReturn && (start < end || fill()) && buffer[start] == '\n') {
            start++;
        }
        int length = 0;
        do {
            int at = start + length;
            while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
            length = at - start;
            if (length > LONGEST) {
                throw error(number + 1, "the line is longer than the limit of 1 MB; is this a text file?");
            }
        } while (start + length == end && fill());
        if (start == end) {
            return null;
        }
        String text = new String(buffer, start, length);
        afterReturn = start + length < end && buffer[start + length] == '\r';
        start = Math.min(end, start + length + 1);
        number++;
        return text;
    }

    /** Keeps the unread text and reads more after it. */
    private boolean fill() throws IOException {
        char[] target = end - start == buffer.length ? new char[2 * buffer.length] : buffer;
        System.arraycopy(buffer, start, target, 0, end - start);
        buffer = target;
        end -= start;
        start = 0;
        int count = reader.read(buffer, end, buffer.length - end);
        end += Math.max(count, 0);
        return count > 0;
    }
}
