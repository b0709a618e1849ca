package io.driftline.internal.formats.events;

import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.notice.Notice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Series;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The events of many stations, by name. */
public final class Catalogue {
    private static final List<StepFormat> FORMATS =
            List.of(new SinexSteps(), new NglSteps(), new GageSteps(), new PlainSteps());

    /** The station of the events that name none. */
    private static final String EVERY_STATION = "";

    private final String file;
    private final Map<String, List<Event>> stations = new HashMap<>();

    private Catalogue(String file) {
        this.file = file;
    }

    public static Catalogue read(Path file) throws IOException {
        try (InputStream bytes = Lines.open(file)) {
            var lines = new Lines(file.toString(), bytes);
            StepFormat format = FORMATS.stream()
                    .filter(known -> known.recognises(lines.head()))
                    .findFirst()
                    .orElseThrow(() -> lines.head()
                            .getFirst()
                            .error("not a list of dates, nor one of steps from NGL, the IGS or GAGE: "
                                    + lines.head().getFirst().quoted()));
            var catalogue = new Catalogue(String.valueOf(file.getFileName()));
            format.read(lines, catalogue);
            return catalogue;
        }
    }

    /** Enters the station if it is new. */
    List<Event> of(String station) {
        return stations.computeIfAbsent(station.toUpperCase(Locale.ROOT), _ -> new ArrayList<>());
    }

    /** Lines with the same epoch become one event. */
    void add(String station, Event.Kind kind, double mjd, String cause, boolean earthquake) {
        List<Event> events = of(station);
        for (int i = 0; i < events.size(); i++) {
            Event earlier = events.get(i);
            if (earlier.kind() == kind && earlier.mjd() == mjd) {
                String causes =
                        earlier.cause().contains(cause) || earlier.cause().length() > 500
                                ? earlier.cause()
                                : earlier.cause() + "; " + cause;
                events.set(i, earlier.causedBy(causes, earthquake || earlier.earthquake()));
                return;
            }
        }
        events.add(new Event(kind, mjd, 0, Event.FROM_STEPS).causedBy(cause, earthquake));
    }

    /** By the whole name, or by the four characters that begin one like CRAL00FRA or ZIMM_u. */
    private Optional<List<Event>> find(String station) {
        String name = station.toUpperCase(Locale.ROOT);
        String code = name.matches("\\w{4}(\\d\\d[A-Z]{3})?([-_. ].*)?") ? name.substring(0, 4) : name;
        List<Event> own = stations.getOrDefault(name, stations.get(code));
        List<Event> shared = stations.get(EVERY_STATION);
        return own == null || shared == null
                ? Optional.ofNullable(own == null ? shared : own)
                : Optional.of(Stream.concat(own.stream(), shared.stream()).toList());
    }

    public Series applyTo(Series series) {
        Optional<List<Event>> listed = find(series.station());
        if (listed.isEmpty()) {
            return series.plus(List.of(), List.of(NoticeKind.STATION_NOT_LISTED.with(file, series.station())));
        }
        List<Event> within = listed.get().stream()
                .filter(event -> event.mjd() > series.samples().firstMjd()
                        && event.mjd() <= series.samples().lastMjd())
                .toList();
        int others = listed.get().size() - within.size();
        List<Notice> notices = new ArrayList<>();
        if (stations.keySet().equals(Set.of(EVERY_STATION))) {
            notices.add(NoticeKind.STEPS_FOR_ALL.with(file));
        }
        Pattern named = Pattern.compile("(?iu)(^|; )" + Pattern.quote(series.station()) + "($|[ ;])");
        if (stations.getOrDefault(EVERY_STATION, List.of()).stream()
                .anyMatch(event ->
                        !event.cause().isEmpty() && named.matcher(event.cause()).find())) {
            notices.add(NoticeKind.STATION_AS_CAUSE.with(file, series.station()));
        }
        if (others > 0) {
            notices.add(NoticeKind.STEPS_OUTSIDE_SPAN.with(file, others));
        }
        return series.plus(within, notices);
    }
}
