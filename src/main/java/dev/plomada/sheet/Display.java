package dev.plomada.sheet;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.jspecify.annotations.Nullable;

/** What a number format makes of a number. */
enum Display {
    NUMBER,
    PERCENT,
    DATE,
    HOURS_MINUTES,
    HOURS_MINUTES_SECONDS,
    MINUTES_SECONDS;

    private static final int LONGEST_FORMAT = 255;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]");
    private static final Pattern CLOCK_EXTRAS = Pattern.compile("am/pm|a/p|(?<=[s\\]])[.,]0+");

    /** The format with this number, whose pattern is null when the workbook does not spell it out. */
    static Display of(int id, @Nullable String pattern) {
        if (pattern != null) {
            return of(pattern);
        }
        // These numbers stand for the dates and times of East Asian editions, which POI leaves unnamed.
        if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return id == 32 ? HOURS_MINUTES : id == 33 ? HOURS_MINUTES_SECONDS : DATE;
        }
        String builtIn = id == 0 ? null : BuiltinFormats.getBuiltinFormat(id);
        return builtIn == null ? NUMBER : of(builtIn);
    }

    private static Display of(String pattern) {
        String lower =
                pattern.substring(0, Math.min(pattern.length(), LONGEST_FORMAT)).toLowerCase(Locale.ROOT);
        String sections = LITERALS.matcher(lower).replaceAll("");
        int end = sections.indexOf(';');
        String codes = CLOCK_EXTRAS
                .matcher(end < 0 ? sections : sections.substring(0, end))
                .replaceAll("");
        if (hasAny(codes, "%")) {
            return PERCENT;
        }
        if (hasAny(codes, "0#?") || codes.contains("general") || codes.contains("standard")) {
            return NUMBER;
        }
        if (hasAny(codes, "dy")) {
            return DATE;
        }
        if (hasAny(codes, "h")) {
            return hasAny(codes, "s") ? HOURS_MINUTES_SECONDS : HOURS_MINUTES;
        }
        if (hasAny(codes, "s[")) {
            return MINUTES_SECONDS;
        }
        return hasAny(codes, "m") ? DATE : NUMBER;
    }

    private static boolean hasAny(String codes, String wanted) {
        for (int i = 0; i < wanted.length(); i++) {
            if (codes.indexOf(wanted.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
