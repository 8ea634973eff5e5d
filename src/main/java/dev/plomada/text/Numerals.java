package dev.plomada.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints numbers without exponents or thousands separators, which the two languages read differently. */
public final class Numerals {
    public static final int USUAL_DIGITS = 4;

    private Numerals() {}

    public static String format(double number, Language language) {
        return format(number, USUAL_DIGITS, language);
    }

    /** Rounds to so many significant digits, but never rounds the whole part. */
    public static String format(double number, int digits, Language language) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "?" : number > 0 ? "∞" : "-∞";
        }
        if (number == (long) number) {
            return Long.toString((long) number);
        }
        BigDecimal exact = BigDecimal.valueOf(number);
        int wholeDigits = exact.precision() - exact.scale();
        String text = exact.round(new MathContext(Math.max(digits, wholeDigits), RoundingMode.HALF_UP))
                .stripTrailingZeros()
                .toPlainString();
        return language == Language.ES ? text.replace('.', ',') : text;
    }
}
