package io.driftline.internal.results.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Labelled rows of cells, which may be filled in any order and need not all be filled. */
public final class TextTable {
    private static final int GUTTER = 3;

    private final int columns;
    private final Map<List<String>, List<String>> rows = new LinkedHashMap<>();

    TextTable(int columns) {
        this.columns = columns;
    }

    /** A row stands where its label was first used. */
    void put(String label, int column, String cell) {
        putBelow("", label, column, cell);
    }

    void putRow(String label, String... cells) {
        IntStream.range(0, cells.length).forEach(column -> put(label, column, cells[column]));
    }

    /** For a label that is used under several others. */
    void putBelow(String parent, String label, int column, String cell) {
        List<String> row = rows.computeIfAbsent(List.of(parent, label), _ -> new ArrayList<>(List.of(label)));
        while (row.size() <= columns + 1) {
            row.add("");
        }
        row.set(column + 1, cell);
    }

    /** After the last column. */
    void remark(String label, String text) {
        put(label, columns, text);
    }

    public List<List<String>> cells() {
        return List.copyOf(rows.values());
    }

    public List<String> lines() {
        int[] widths = new int[columns + 2];
        for (List<String> row : rows.values()) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length() + GUTTER);
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows.values()) {
            var line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append(row.get(i)).repeat(' ', widths[i] - row.get(i).length());
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
