package io.driftline.internal.cli;

import io.driftline.Station;
import io.driftline.Steps;
import io.driftline.TableLayout;
import io.driftline.TableLayout.TimeFormat;
import io.driftline.TimeSeries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of {@code fit} that say how to read its files. */
final class InputOptions {
    static final String STANDARD_INPUT = "-";

    enum DecimalMark {
        POINT,
        COMMA
    }

    @Option(
            names = "--steps",
            paramLabel = "FILE",
            description = "Offsets by station: NGL's steps.txt, the IGS's soln.snx or GAGE's offsets; repeatable.")
    private List<Path> steps = new ArrayList<>();

    @Option(
            names = "--time-column",
            paramLabel = "COLUMN",
            description = "Of a plain table, by its title or its number from 1.")
    private @Nullable String timeColumn;

    @Option(
            names = "--value-column",
            paramLabel = "COLUMN",
            split = ",",
            description = "Likewise; three stand for east, north and up.")
    private List<String> valueColumns = new ArrayList<>();

    @Option(
            names = "--time-format",
            paramLabel = "NAME",
            description = "Where a table is ambiguous: ymd, dmy, mdy, mjd, jd, year, unix or excel.")
    private @Nullable TimeFormat timeFormat;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "Where a table is ambiguous.")
    private @Nullable DecimalMark decimalMark;

    boolean hasSteps() {
        return !steps.isEmpty();
    }

    /** Reads the lists, once for the whole run, and returns what adds their steps to a series. */
    UnaryOperator<TimeSeries> steps(CommandSpec command) {
        List<Steps> lists = new ArrayList<>();
        for (Path file : steps) {
            try {
                lists.add(Steps.read(file));
            } catch (IOException unreadable) {
                throw Usage.wrong(command, "--steps: " + Messages.cause(unreadable));
            }
        }
        return series -> {
            TimeSeries listed = series;
            for (Steps list : lists) {
                listed = listed.withSteps(list);
            }
            return listed;
        };
    }

    FitJob.Reader reader(CommandSpec command) {
        TableLayout layout = Usage.checked(command, "--value-column", this::layout);
        return file -> file.toString().equals(STANDARD_INPUT)
                ? Station.read(System.in, "stdin", layout)
                : Station.read(file, layout);
    }

    private TableLayout layout() {
        TableLayout layout = TableLayout.standard();
        layout = timeColumn == null ? layout : layout.withTimeColumn(timeColumn);
        layout = valueColumns.isEmpty() ? layout : layout.withValueColumns(valueColumns.toArray(String[]::new));
        layout = timeFormat == null ? layout : layout.withTimeFormat(timeFormat);
        return decimalMark == null ? layout : layout.withDecimalMark(decimalMark == DecimalMark.COMMA ? ',' : '.');
    }
}
