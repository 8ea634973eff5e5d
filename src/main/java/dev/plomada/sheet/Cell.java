package dev.plomada.sheet;

import dev.plomada.text.Language;
import dev.plomada.text.Numerals;

/**
 * What one filled cell holds.
 *
 * @param text what a person sees: the text itself; a number in full with a decimal point; a time as Excel shows it
 *     ({@code 1:01:06}, {@code 1:03}); a date in ISO form; {@code TRUE} or {@code FALSE}; an error code or the formula
 *     that could not be worked out
 * @param number the stored value of a number, percentage, date or time; otherwise NaN
 */
public record Cell(Kind kind, String text, double number) {

    /** How the spreadsheet stores the cell. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A number formatted as a percentage: 45 % is stored as 0.45. */
        PERCENT,
        DATE,
        TIME,
        BOOLEAN,
        ERROR
    }

    public static Cell ofText(String text) {
        return new Cell(Kind.TEXT, text, Double.NaN);
    }

    public static Cell ofNumber(double number) {
        return new Cell(Kind.NUMBER, Numerals.format(number, 15, Language.EN), number);
    }
}
