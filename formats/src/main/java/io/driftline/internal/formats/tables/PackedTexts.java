package io.driftline.internal.formats.tables;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Millions of short strings, without an object for each. */
final class PackedTexts {
    private final StringBuilder characters = new StringBuilder();
    private int[] ends = new int[64];
    private int size;

    void add(String text) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        ends[size++] = characters.append(text).length();
    }

    String get(int index) {
        return characters.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
    }

    int size() {
        return size;
    }

    int length() {
        return characters.length();
    }

    boolean contains(String part) {
        return characters.indexOf(part) >= 0;
    }

    Stream<String> stream() {
        return IntStream.range(0, size).mapToObj(this::get);
    }
}
