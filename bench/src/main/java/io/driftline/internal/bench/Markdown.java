package io.driftline.internal.bench;

import io.driftline.internal.text.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints tables row by row, as their figures come in. */
final class Markdown {
    private Markdown() {}

    static void heading(Object... titles) {
        IO.println();
        row(titles);
        IO.println("| --- ".repeat(titles.length) + "|");
    }

    static void row(Object... cells) {
        IO.println(Arrays.stream(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String duration(double millis) {
        return millis < 1000 ? Numbers.rounded(millis, 3) + " ms" : Numbers.rounded(millis / 1000, 3) + " s";
    }

    static String ratio(double ratio) {
        return Numbers.rounded(ratio, ratio < 100 ? 2 : 3) + "×";
    }
}
