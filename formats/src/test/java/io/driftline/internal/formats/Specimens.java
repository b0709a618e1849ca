package io.driftline.internal.formats;

import io.driftline.internal.formats.tables.TableHints;
import io.driftline.internal.text.Dates;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The same invented station in every format: 40 days from 5 March 2020, without the tenth. */
final class Specimens {
    static final int FIRST_DAY = 58_913;
    static final int DAYS = 40;
    private static final int GAP = 9;

    /** @param components how many of east, north and up it holds */
    record Specimen(String name, String text, int components) {
        ReadFile read(String content) throws IOException {
            return ReadFile.read(
                    new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)), "ABCD.txt", TableHints.NONE);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private Specimens() {}

    /** In mm; zero on the first day. */
    static double millimetres(int component, int day) {
        return day == GAP ? Double.NaN : (day * (3 + 2 * component) % 17 + day) * (component == 1 ? -0.25 : 0.5);
    }

    /**
     * The arguments of a row's format: 1 the date, 2 the MJD, 3 to 5 east, north and up in metres, 6 to 8 in mm, 9 NGL's date,
     * 10 and 11 the Julian and calendar years, 12 to 14 X, Y and Z at 0° N, 90° E.
     */
    private static Specimen of(String name, int components, String header, String row) {
        var text = new StringBuilder(header);
        for (int day = 0; day < DAYS; day++) {
            LocalDate date = Dates.date(FIRST_DAY + day);
            double e = millimetres(0, day);
            double n = millimetres(1, day);
            double u = millimetres(2, day);
            if (day != GAP) {
                text.append(String.format(
                        Locale.US,
                        row + "\n",
                        date,
                        FIRST_DAY + day,
                        e / 1000,
                        n / 1000,
                        u / 1000,
                        e,
                        n,
                        u,
                        String.format(Locale.US, "%1$ty%1$Tb%1$td", date),
                        2000 + (FIRST_DAY + day - 51_544) / 365.25,
                        2020 + (date.getDayOfYear() - 0.5) / 366,
                        -e / 1000,
                        6_378_137 + u / 1000,
                        n / 1000));
            }
        }
        return new Specimen(name, text.toString(), components);
    }

    static List<Specimen> all() {
        String ngl = "ABCD %9$s %10$.4f %2$d 2095 4 ";
        String errors = " 0.001000 0.002000 0.003000 0.01 0.02 0.03";
        String pos =
                " %1$tY%1$tm%1$td 120000 %2$d.5000 1.0 2.0 3.0 0.1 0.1 0.1 0.0 0.0 0.0 0.0 90.0 5.0 %4$.5f %3$.5f %5$.5f 0.002 0.001 0.003 0.0 0.0 0.0 final";
        return List.of(
                of(
                        "tenv3",
                        3,
                        "site YYMMMDD yyyy.yyyy __MJD week d reflon _e0(m) __east(m)\n",
                        ngl + "90.0 0 %3$.6f 0 %4$.6f 12 %5$.6f 0.0700" + errors),
                of("tenv", 3, "", ngl + "%3$.6f %4$.6f %5$.6f 0.0700" + errors),
                of("tenv with a column added", 3, "", ngl + "%3$.6f %4$.6f %5$.6f 0.0700" + errors + " 0.5"),
                of("tenv of IGS20", 3, "", ngl + "90.0 %3$.6f %4$.6f %5$.6f 0.0700" + errors),
                of("txyz2", 3, "", "ABCD %9$s %10$.4f %12$.14E %13$.14E %14$.14E 0.001 0.003 0.002 0.1 0.2 0.3 0"),
                of("pos", 3, "PBO Station Position Time Series.\nFormat Version: 1.1.1\n4-character ID: ABCD\n", pos),
                of(
                        "GAGE csv",
                        3,
                        "PBO Station Position Time Series.\n4-character ID, ABCD\nDate, North (mm), East (mm), Vertical (mm), North Std. Deviation (mm),"
                                + " East Std. Deviation (mm), Vertical Std. Deviation (mm), Quality,\n",
                        "%1$tF,%7$.2f, %6$.2f, %8$.2f, 2, 1, 3, repro,"),
                of(
                        "SPOTGINS",
                        3,
                        "# SPOTGINS SOLUTION [POSITION] v3\n# STATION : ABCD\n# UNITS : meters\n",
                        " %2$d.5 %3$.6f %4$.6f %5$.6f" + errors + " %1$tFT12:00:00 %11$.6f GE 0"),
                of("JPL", 3, "", "%10$.8f %3$.6f %4$.6f %5$.6f" + errors + " 1000.00 %1$tY %1$tm %1$td 11 57 30"),
                of(
                        "SOPAC",
                        3,
                        "# Dec Yr Yr DayOfYr N E U N sig E sig U sig (mm)\n",
                        "%11$.4f %1$tY %1$tj %7$.2f %6$.2f %8$.2f 2.00 1.00 3.00"),
                of("CATS", 3, "# offset 2020.25 7\n", "%10$.4f %4$.6f %3$.6f %5$.6f 0.002000 0.001000 0.003000"),
                of("mom", 1, "# sampling period 1\n", "%2$d.5 %6$.2f"),
                of(
                        "PANGAEA",
                        1,
                        "/* DATA DESCRIPTION:\nEvent(s):\tABCD * LATITUDE: 0.0 * LONGITUDE: 90.0\n*/\nDate/Time\tDOY [day]\tPWV [mm]\n",
                        "%1$tFT12:00\t%1$tj\t%6$.2f"),
                of(
                        "table",
                        3,
                        "time,up (m),east (m),north (m),sig_e,sig_n,sig_u\n",
                        "%1$tF 12:00,%5$.6f,%3$.6f,%4$.6f,0.001,0.002,0.003"));
    }

    /** Months in place of days. */
    static Specimen psmsl() {
        return new Specimen(
                "PSMSL",
                IntStream.range(0, DAYS)
                        .mapToObj(month -> String.format(
                                Locale.US, "  %.4f;%6d; 0;000\n", 1990 + (month + 0.5) / 12, 7000 + month * 7 % 50))
                        .collect(Collectors.joining()),
                1);
    }
}
