package io.driftline.internal.results.folder;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of several parts of a run.
 *
 * @param index from 1 to {@code count}; 0 for the whole run
 */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(0, 1);

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        if (parts.matches()) {
            var shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new IllegalArgumentException("write I/N with I from 1 to N, such as 3/8; not '" + text + "'");
    }

    public boolean isWhole() {
        return index == 0;
    }

    /** Dealt out in turn, so that neighbours, which are often alike in size, go to different shards. */
    public <T> List<T> of(List<T> all) {
        return isWhole()
                ? all
                : IntStream.iterate(index - 1, i -> i < all.size(), i -> i + count)
                        .mapToObj(all::get)
                        .toList();
    }

    /** What the names of its tables have before their extension. */
    String suffix() {
        return isWhole() ? "" : "-" + index + "-of-" + count;
    }
}
