package io.driftline.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Where today's output falls short of a release's. Added fields and added columns at the end are no difference. */
final class Differences {
    /** The searches take finite differences, which magnify the last bits of another CPU's arithmetic. */
    private static final double TOLERANCE = 1e-4;

    /** Only the type of these is promised. */
    private static final Set<String> FREE = Set.of("seconds", "error", "warnings", "text", "version");

    private static final ObjectMapper JSON = new ObjectMapper();

    private final List<String> found = new ArrayList<>();

    private Differences() {}

    /** Of lines of JSON, or of cells between commas or blanks. */
    static List<String> between(List<String> released, List<String> today) throws IOException {
        if (released.size() != today.size()) {
            return List.of(released.size() + " lines became " + today.size() + ": " + today);
        }
        var differences = new Differences();
        for (int i = 0; i < released.size(); i++) {
            String where = "line " + (i + 1);
            if (released.get(i).matches("\\{.*}")) {
                differences.json(where, JSON.readTree(released.get(i)), JSON.readTree(today.get(i)), false);
            } else {
                differences.cells(where, cells(released.get(i)), cells(today.get(i)));
            }
        }
        return differences.found;
    }

    /** A sentence, whose wording may change, counts as one cell. */
    private static String[] cells(String line) {
        return line.matches("(#|exit|[-\\d.E]+) .*")
                ? line.split(" ", -1)
                : line.replaceAll("\"[^\"]*\"|[^,]* [^,]*", "text").split(",", -1);
    }

    private void cells(String where, String[] released, String[] today) {
        for (int c = 0; c < released.length; c++) {
            String cell = c < today.length ? today[c] : "nothing";
            boolean numbers = isNumber(released[c]) && isNumber(cell);
            if (numbers
                    ? !isClose(Double.parseDouble(released[c]), Double.parseDouble(cell))
                    : !cell.equals(released[c])) {
                found.add(where + ", cell " + (c + 1) + ": " + released[c] + " became " + cell);
            }
        }
    }

    private void json(String path, JsonNode released, JsonNode today, boolean free) {
        if (released.getNodeType() != today.getNodeType() || (released.isInt() && !today.isInt())) {
            found.add(path + ": " + released + " became " + (today.isMissingNode() ? "absent" : today));
        } else if (released.isObject()) {
            released.forEachEntry(
                    (name, value) -> json(path + "." + name, value, today.path(name), FREE.contains(name)));
        } else if (released.isArray() && free) {
            today.forEach(item -> json(path + "[]", released.isEmpty() ? item : released.get(0), item, true));
        } else if (released.isArray() && released.size() == today.size()) {
            for (int i = 0; i < released.size(); i++) {
                json(path + "[" + i + "]", released.get(i), today.get(i), false);
            }
        } else if (!free && !isSame(path, released, today)) {
            found.add(path + ": " + released + " became " + today);
        }
    }

    /** An epoch is a large number that must still be right to the second. */
    private static boolean isSame(String path, JsonNode released, JsonNode today) {
        if (!released.isDouble()) {
            return released.equals(today);
        }
        return path.matches(".*[mM]jd(\\[\\d+])?")
                ? Math.abs(released.asDouble() - today.asDouble()) < 1e-5
                : isClose(released.asDouble(), today.asDouble());
    }

    private static boolean isNumber(String cell) {
        return cell.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?");
    }

    /** The floor is for what is zero but for rounding; the recorded series vary by about 1. */
    private static boolean isClose(double released, double today) {
        return Math.abs(released - today) <= TOLERANCE * Math.max(Math.abs(released), 0.01);
    }
}
