package dev.plomada.schedule.notation;

import dev.plomada.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers written with either decimal mark. */
final class NumberText {
    private static final int LONGEST = 40;
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)(e[-+]?\\d{1,2})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}(([., '])\\d{3})(\\2\\d{3})*(?:([.,])\\d+)?");

    private NumberText() {}

    /** Every number that the text could mean: none, one, or two for the likes of {@code 1.200}. */
    static List<Double> readings(String text) {
        List<Double> readings = new ArrayList<>();
        if (text.length() > LONGEST) {
            return readings;
        }
        if (PLAIN.matcher(text).matches()) {
            readings.add(Double.parseDouble(text.replace(',', '.')));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches() && !grouped.group(2).equals(grouped.group(4))) {
            readings.add(Double.parseDouble(text.replace(grouped.group(2), "").replace(',', '.')));
        }
        return readings;
    }

    /** For numbers too small to have thousands, where the mark is always decimal. */
    static double small(String digits) {
        return Double.parseDouble(digits.replace(',', '.'));
    }

    /** In lower case, without accents, and with every kind of dash as a hyphen. */
    static String plain(String text) {
        return Names.withoutAccents(text.replace('º', '°'))
                .replace('−', '-')
                .replace('–', '-')
                .replace('—', '-')
                .replace('⁄', '/');
    }
}
