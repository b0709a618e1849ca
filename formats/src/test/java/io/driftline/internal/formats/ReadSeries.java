package io.driftline.internal.formats;

import io.driftline.internal.notice.Notice;
import io.driftline.internal.series.Series;
import java.util.List;
import java.util.Optional;

/** Short ways to what tests ask of a series. */
public record ReadSeries(Series data) {
    public String station() {
        return data.station();
    }

    public Optional<String> unit() {
        return Optional.ofNullable(data.unit());
    }

    public int rows() {
        return data.rows();
    }

    public int epochs() {
        return data.samples().size();
    }

    public double firstMjd() {
        return data.samples().firstMjd();
    }

    public double samplingDays() {
        return data.samples().samplingDays();
    }

    public double[] values() {
        return data.samples().values();
    }

    public List<String> warnings() {
        return data.notices().stream().map(Notice::text).toList();
    }
}
