package io.driftline.internal.cli.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * Gives each input a name for its output files that is safe on any file system and in a link, and that differs from
 * all others in more than letter case. A name has no dot, so what is appended after one cannot make two alike.
 */
public final class OutputNames {
    private static final int LONGEST = 64;
    private static final Pattern EXTENSION = Pattern.compile("(?i)(?<=.)\\.[^.]*(\\.gz)?$");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern UNSAFE = Pattern.compile("^-|[^A-Za-z0-9_-]");

    /** Windows takes these for devices, whatever their extension. */
    private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|com\\d|lpt\\d");

    private OutputNames() {}

    /** One for each input, in their order. */
    public static List<String> of(List<Path> inputs) {
        List<String> names = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Path input : inputs) {
            String file = input.toString().equals("-") ? "stdin" : String.valueOf(input.getFileName());
            names.add(safe(EXTENSION.matcher(file).replaceFirst("")));
            uses.merge(folded(names.getLast()), 1, Integer::sum);
        }
        for (int i = 0; i < names.size(); i++) {
            String plain = folded(names.get(i));
            // All namesakes are marked, and by their paths, so that no name depends on the order of the inputs.
            if (uses.getOrDefault(plain, 0) > 1 || DEVICE.matcher(plain).matches()) {
                String marked = names.get(i) + "~" + mark(inputs.get(i));
                int use = uses.merge(folded(marked), 1, Integer::sum);
                names.set(i, use == 1 ? marked : marked + "~" + use);
            }
        }
        return names;
    }

    /** At most 64 ASCII letters, digits, hyphens and underscores. */
    static String safe(String text) {
        String bare =
                ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        String safe = UNSAFE.matcher(bare).replaceAll("_");
        return safe.isEmpty() ? "_" : safe.substring(0, Math.min(safe.length(), LONGEST));
    }

    static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static String mark(Path input) {
        var crc = new CRC32();
        crc.update(input.toString().getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
