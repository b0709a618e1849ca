package io.driftline.internal.formats.text;

import io.driftline.internal.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks things up in the lines above the data, whose order and number producers change. */
public final class Header {
    /** Captures a decimal number. */
    public static final String NUMBER = "([-+]?\\d+\\.?\\d*)";

    private Header() {}

    /** The first line in which the pattern is found, in any letter case. */
    public static Optional<Matcher> find(List<Line> header, String regex) {
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
        return header.stream()
                .map(line -> pattern.matcher(line.text()))
                .filter(Matcher::find)
                .findFirst();
    }

    /** The number that the pattern captures first, or NaN. */
    public static double number(List<Line> header, String regex) {
        return find(header, regex).map(found -> Numbers.parse(found.group(1))).orElse(Double.NaN);
    }

    /** Whether one of the first lines begins so, perhaps after a comment mark or a quote. */
    public static boolean opensWith(List<Line> head, String regex) {
        return find(head.subList(0, Math.min(head.size(), 5)), "^[\\s#\"]*" + regex)
                .isPresent();
    }
}
