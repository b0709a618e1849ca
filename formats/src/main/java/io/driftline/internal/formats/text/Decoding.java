package io.driftline.internal.formats.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Turns the bytes of a file into text: it undoes gzip, opens a workbook, and finds the encoding. */
final class Decoding {
    static final String NOT_TEXT =
            "it is a zip archive, or a spreadsheet other than .xlsx; unpack it, or save it as CSV";

    private static final int SAMPLE = 1 << 16;

    /** Tables of numbers shrink some tenfold. */
    private static final int GREATEST_RATIO = 100;

    private static final int ALWAYS_ALLOWED = 4 << 20;

    private Decoding() {}

    static Reader reader(InputStream bytes, SourceFile source) throws IOException {
        var input = new BufferedInputStream(bytes);
        byte[] start = peek(input);
        if (start.length > 1 && start[0] == 0x1F && start[1] == (byte) 0x8B) {
            input = new BufferedInputStream(new Inflating(input));
            start = peek(input);
        }
        if (start.length > 2 && start[0] == 'P' && start[1] == 'K' && start[2] == 3) {
            return new StringReader(Workbook.text(input, source));
        }
        return new InputStreamReader(input, encoding(start));
    }

    private static byte[] peek(InputStream input) throws IOException {
        input.mark(SAMPLE);
        byte[] start = input.readNBytes(SAMPLE);
        input.reset();
        return start;
    }

    private static Charset encoding(byte[] start) throws ZipException {
        int first = start.length > 1 ? start[0] & 0xFF : -1;
        int second = start.length > 1 ? start[1] & 0xFF : -1;
        if (first == 0xD0 && second == 0xCF) {
            throw new ZipException(NOT_TEXT);
        }
        if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            return start.length > 3 && start[2] == 0 && start[3] == 0
                    ? StandardCharsets.UTF_32LE
                    : StandardCharsets.UTF_16LE;
        }
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
            return StandardCharsets.UTF_16BE;
        }
        // Numbers are ASCII in every legacy code page, so a wrong guess among those can spoil only a title.
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
                .isError();
        return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    /** Refuses what grows beyond all reason, before it fills the memory. */
    private static final class Inflating extends GZIPInputStream {
        private long inflated;
        private long consumed;

        Inflating(InputStream compressed) throws IOException {
            super(compressed, 1 << 12);
        }

        @Override
        protected void fill() throws IOException {
            super.fill();
            consumed += len;
        }

        @Override
        public int read(byte[] target, int from, int count) throws IOException {
            int read = super.read(target, from, count);
            inflated += Math.max(read, 0);
            if (inflated > ALWAYS_ALLOWED + GREATEST_RATIO * consumed) {
                throw new ZipException("it grows beyond the limit of " + GREATEST_RATIO + " times its compressed size");
            }
            return read;
        }
    }
}
