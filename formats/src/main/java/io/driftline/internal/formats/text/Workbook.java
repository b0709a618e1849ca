package io.driftline.internal.formats.text;

import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Turns the table in an Excel .xlsx into text, with a line for each row and tabs between its cells. */
final class Workbook {
    private static final int LARGEST_FILE = 64 << 20;
    private static final int LARGEST_CONTENT = 256 << 20;
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_CELLS = 50_000_000;

    /** A sheet of notes has fewer rows with two numbers. */
    private static final int FEWEST_ROWS = 3;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

    private record Text(String sheet, String lines, int dataRows) {}

    private final SourceFile source;
    private final boolean from1904;

    private Workbook(SourceFile source, boolean from1904) {
        this.source = source;
        this.from1904 = from1904;
    }

    static String text(InputStream input, SourceFile source) throws IOException {
        byte[] bytes = input.readNBytes(LARGEST_FILE + 1);
        checkArchive(bytes);
        List<Text> sheets = new ArrayList<>();
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
            for (Sheet sheet : book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList()) {
                sheets.add(new Workbook(source, book.isDate1904()).text(sheet));
            }
        } catch (RuntimeException damage) {
            // The library has no one exception for XML that it cannot follow.
            throw source.error(1, "the workbook is damaged (" + damage.getMessage() + "); save it as CSV");
        }
        List<Text> tables = sheets.size() == 1
                ? sheets
                : sheets.stream()
                        .filter(sheet -> sheet.dataRows() >= FEWEST_ROWS)
                        .toList();
        if (tables.size() != 1) {
            throw source.error(
                    1,
                    tables.isEmpty()
                            ? "no sheet of the workbook holds a table"
                            : "several sheets hold a table: "
                                    + tables.stream()
                                            .map(table -> Line.quote(table.sheet()))
                                            .collect(Collectors.joining(", "))
                                    + "; hide the others, or save the one that is meant as CSV");
        }
        if (sheets.size() > 1) {
            source.notice(NoticeKind.SHEET_CHOSEN, Line.quote(tables.getFirst().sheet()));
        }
        return tables.getFirst().lines();
    }

    /** Unpacks it once without keeping anything, since the sizes that an archive states can be false. */
    private static void checkArchive(byte[] bytes) throws ZipException {
        long left = bytes.length > LARGEST_FILE ? -1 : LARGEST_CONTENT;
        boolean workbook = false;
        try (var zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            byte[] scratch = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                workbook |= entry.getName().matches("xl/workbook\\d*\\.xml");
                try (InputStream part = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0 && left >= 0; read = part.read(scratch)) {
                        left -= read;
                    }
                }
            }
        } catch (IOException damage) {
            workbook = false;
        }
        if (left < 0) {
            throw new ZipException(
                    "it is beyond the limit of 64 MB, or 256 MB unpacked, for a workbook; save it as CSV");
        }
        if (!workbook) {
            throw new ZipException(Decoding.NOT_TEXT);
        }
    }

    private Text text(Sheet sheet) throws IOException {
        List<String> lines = new ArrayList<>();
        int width = 0;
        int dataRows = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (var each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<String> cells = new ArrayList<>();
                for (Cell cell : row) {
                    cells.add(cell == null ? "" : text(cell, row.getRowNum()));
                }
                while (!cells.isEmpty() && cells.getLast().isEmpty()) {
                    cells.removeLast();
                }
                if (cells.isEmpty()) {
                    continue;
                }
                width = Math.max(width, cells.size());
                if (row.getRowNum() > MOST_ROWS || (long) row.getRowNum() * width > MOST_CELLS) {
                    throw source.error(row.getRowNum(), "the sheet has more cells than the limit of 50 million");
                }
                lines.addAll(Collections.nCopies(Math.max(0, row.getRowNum() - 1 - lines.size()), ""));
                lines.add(String.join("\t", cells));
                dataRows += cells.stream()
                                        .filter(cell -> !Double.isNaN(Numbers.parse(cell.replace(',', '.')))
                                                || DateText.isDate(cell))
                                        .limit(2)
                                        .count()
                                == 2
                        ? 1
                        : 0;
            }
        }
        var text = new StringBuilder();
        for (String line : lines) {
            int tabs = (int) line.chars().filter(c -> c == '\t').count();
            text.append(line).repeat('\t', Math.max(0, width - 1 - tabs)).append('\n');
        }
        return new Text(sheet.getName(), text.toString(), dataRows);
    }

    private String text(Cell cell, int row) throws ReadFailure {
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            throw source.error(
                    row,
                    "the formula in " + cell.getAddress()
                            + " has no stored value; open the workbook and save it again");
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return isTime(cell) ? time(number.doubleValue()) : Numbers.exact(number.doubleValue());
        }
        return cell.getType() == CellType.ERROR ? "NaN" : cell.getText().replaceAll("[\t\r\n\"]", " ");
    }

    /** A date is a number like any other, but for its format. */
    private static boolean isTime(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 50 && id <= 58)
                || format.matches("(?i)[^0#]*[ydh].*");
    }

    private String time(double serial) {
        // Excel counts a 29 February 1900 that never was.
        LocalDate zero =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial > 0 && serial < 61 ? 31 : 30);
        LocalDateTime time =
                zero.atStartOfDay().plus(Duration.ofMillis(Math.round(serial * Dates.SECONDS_PER_DAY * 1000)));
        return serial >= 0 && serial < 1 ? time.toLocalTime().toString() : time.toString();
    }
}
