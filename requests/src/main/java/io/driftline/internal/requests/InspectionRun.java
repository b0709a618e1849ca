package io.driftline.internal.requests;

import io.driftline.Inspection;
import io.driftline.Station;
import io.driftline.TimeSeries;
import io.driftline.internal.results.WordedNotice;
import io.driftline.internal.results.Wording;
import io.driftline.internal.results.text.InspectionText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads files just as a fit would, and tells what was understood. */
public final class InspectionRun {
    private InspectionRun() {}

    /**
     * Tells of each file in turn, and goes on after one that fails.
     *
     * @throws WrongSetting with the cause
     */
    public static void run(
            Request request,
            Wording wording,
            Consumer<String> notes,
            Consumer<List<String>> text,
            Consumer<String> errors)
            throws IOException {
        var input = new InputRequest(request);
        for (Path file : InputFiles.of(request, notes)) {
            Inspection inspection;
            try {
                inspection = input.inspect(file);
            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                errors.accept(FitJob.about(file, wording.cause(failure)));
                continue;
            }
            text.accept(InspectionText.ofFile(file.toString(), inspection));
            for (Station station : inspection.stations()) {
                try {
                    text.accept(InspectionText.ofStation(
                            station,
                            input.select(station).stream()
                                    .map(series -> prepared(input, series, wording))
                                    .toList(),
                            inspection.firstRows(station)));
                } catch (RuntimeException failure) {
                    errors.accept(FitJob.about(file, wording.cause(failure)) + " (" + station.name() + ")");
                }
            }
            text.accept(List.of(""));
        }
    }

    private static InspectionText.Prepared prepared(InputRequest input, TimeSeries asRead, Wording wording) {
        TimeSeries series = input.prepare(asRead);
        return new InspectionText.Prepared(
                series,
                asRead.unit(),
                Stream.concat(
                                input.notices(asRead, wording).stream(),
                                series.notices().stream().map(notice -> WordedNotice.of(notice, wording)))
                        .toList());
    }
}
