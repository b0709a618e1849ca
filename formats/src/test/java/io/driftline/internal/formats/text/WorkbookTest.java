package io.driftline.internal.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.driftline.internal.formats.StationFiles;
import io.driftline.internal.formats.StationReading;
import io.driftline.internal.formats.tables.TableHints;
import io.driftline.internal.series.Series;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String TITLES = "<row r='2'><c r='B2' t='inlineStr'><is><t>date</t></is></c>"
            + "<c r='C2' t='inlineStr'><is><t>level (cm)</t></is></c></row>";
    private static final String NOTES = "<row r='1'><c r='A1' t='inlineStr'><is><t>Read at the pier</t></is></c></row>";

    /** Style 1 is a built-in date, 2 a custom one, and 3 a number whose format spells a word with a d. */
    private static String table(int firstSerial, int dateStyle, String formulaValue) {
        return TITLES
                + IntStream.range(0, 4)
                        .mapToObj(t -> "<row r='#'><c r='B#' s='%s'><v>%s</v></c><c r='C#' s='3'>%s</c></row>"
                                .formatted(
                                        dateStyle,
                                        firstSerial + t + ".5",
                                        t == 2 ? "<f>1+1.5</f>" + formulaValue : "<v>" + t + ".5</v>")
                                .replace("#", "" + (t + 3)))
                        .collect(Collectors.joining());
    }

    private static byte[] workbook(boolean from1904, String... sheets) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new LinkedHashMap<>();
        var names = new StringBuilder();
        var links = new StringBuilder();
        for (int i = 0; i < sheets.length; i++) {
            names.append("<sheet name='S#' sheetId='#' r:id='r#'/>".replace("#", "" + i));
            links.append("<Relationship Id='r#' Target='worksheets/sheet#.xml'/>".replace("#", "" + i));
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<workbookPr date1904='" + (from1904 ? 1 : 0) + "'/><sheets>" + names
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd\\.mm\\.yyyy'/>"
                        + "<numFmt numFmtId='165' formatCode='[Red]0.0&quot; deep&quot;'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/>"
                        + "<xf numFmtId='165'/></cellXfs></styleSheet>");
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static StationReading read(byte[] bytes) throws IOException {
        return StationFiles.readAll(new ByteArrayInputStream(bytes), "w.xlsx", TableHints.NONE)
                .stations()
                .getFirst();
    }

    @ParameterizedTest
    @CsvSource({"false, 43831, 1", "false, 43831, 2", "true, 42369, 1"})
    void datesAndFormulasHaveTheirValues(boolean from1904, int serial, int style) throws IOException {
        StationReading station = read(workbook(from1904, NOTES, table(serial, style, "<v>2.5</v>")));
        Series series = station.series().getFirst();
        assertThat(series.samples().firstMjd()).isEqualTo(58_849.5);
        assertThat(series.samples().values()).containsExactly(5, 15, 25, 35);
        assertThat(station.line()).isEqualTo(3);
        assertThat(series.notices().getFirst().text()).contains("'S1'");
    }

    @Test
    void whatLeavesADoubtIsRefused() {
        String table = table(43_831, 1, "<v>2.5</v>");
        assertThatThrownBy(() -> read(workbook(false, table, table)))
                .hasMessageContaining("several sheets hold a table: 'S0', 'S1'");
        assertThatThrownBy(() -> read(workbook(false, table(43_831, 1, ""))))
                .hasMessageContaining(":5: the formula in C5");
        assertThatThrownBy(() -> read(workbook(false, table + "<row")))
                .isInstanceOf(ReadFailure.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void anArchiveThatGrowsBeyondReasonIsRefused() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 257; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> read(bytes.toByteArray())).hasMessageContaining("256 MB unpacked");
    }
}
