package io.driftline.internal.results.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The frame of a page, and the one way in which users' text gets into it. */
final class Html {
    private Html() {}

    /** Safe between tags and within double quotes. Control characters, which could reorder a line, become visible. */
    static String text(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Up to the start of the body. The policy forbids every request. */
    static String opening(String title) {
        return """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" \
                content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'nonce-sort'">
                <meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
                """ + "<title>" + text(title) + "</title>\n<style>\n" + resource("report.css")
                + "</style></head>\n<body>\n";
    }

    static String resource(String name) {
        try (InputStream bytes = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
