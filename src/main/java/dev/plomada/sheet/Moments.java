package dev.plomada.sheet;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import org.apache.poi.ss.usermodel.DateUtil;

/** Dates and times, which spreadsheets store as a count of days. */
final class Moments {
    private static final double MILLIS_A_DAY = 86_400_000;
    private static final double DAYS_TO_YEAR_10000 = 2_958_466;

    private Moments() {}

    /** Out of the calendar's range Excel shows only hashes, so the cell is an error. */
    static Cell cell(double days, Display display, boolean from1904) {
        if (Math.abs(days) >= DAYS_TO_YEAR_10000 || (display == Display.DATE && days < 0)) {
            return new Cell(Cell.Kind.ERROR, "########", Double.NaN);
        }
        if (display != Display.DATE) {
            return new Cell(Cell.Kind.TIME, clock(days, display), days);
        }
        LocalDateTime moment = DateUtil.getLocalDateTime(days, from1904, true);
        boolean midnight = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return new Cell(Cell.Kind.DATE, midnight ? moment.toLocalDate().toString() : moment.toString(), days);
    }

    /** The count of days for an ISO 8601 date, time or duration. */
    static double days(String iso, boolean from1904) {
        String local = iso.endsWith("Z") ? iso.substring(0, iso.length() - 1) : iso;
        if (local.startsWith("P")) {
            return Duration.parse(local).toMillis() / MILLIS_A_DAY;
        }
        if (local.indexOf('-') < 0) {
            return dayFraction(LocalTime.parse(local.startsWith("T") ? local.substring(1) : local));
        }
        LocalDateTime moment =
                local.indexOf('T') < 0 ? LocalDate.parse(local).atStartOfDay() : LocalDateTime.parse(local);
        // A bare time is written on the day before the calendar starts.
        return moment.getYear() == 1899 && moment.getDayOfYear() >= 364
                ? dayFraction(moment.toLocalTime())
                : DateUtil.getExcelDate(moment, from1904);
    }

    private static double dayFraction(LocalTime time) {
        return ChronoUnit.MILLIS.between(LocalTime.MIDNIGHT, time) / MILLIS_A_DAY;
    }

    /** Shows every part the format shows, and also any it hides that is not zero: that part was typed. */
    private static String clock(double days, Display display) {
        long millis = Math.round(Math.abs(days) * MILLIS_A_DAY);
        long hours = millis / 3_600_000;
        long minutes = millis / 60_000 % 60;
        StringBuilder text = new StringBuilder(days < 0 ? "-" : "");
        if (display != Display.MINUTES_SECONDS || hours > 0) {
            text.append(hours).append(minutes < 10 ? ":0" : ":");
        }
        text.append(minutes);
        long rest = millis % 60_000;
        if (display != Display.HOURS_MINUTES || rest > 0) {
            text.append(rest < 10_000 ? ":0" : ":")
                    .append(Cell.ofNumber(rest / 1000.0).text());
        }
        return text.toString();
    }
}
