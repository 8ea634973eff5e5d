package dev.plomada.sheet;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the cells of one workbook, sharing one between the places where a value repeats. */
final class CellPool {
    private static final int MOST_REMEMBERED = 100_000;
    private static final Cell TRUE = new Cell(Cell.Kind.BOOLEAN, "TRUE", Double.NaN);
    private static final Cell FALSE = new Cell(Cell.Kind.BOOLEAN, "FALSE", Double.NaN);

    private final Budget budget;
    private final boolean from1904;
    private final Map<String, Cell> texts = new HashMap<>();
    private final Map<String, Cell> errors = new HashMap<>();
    private final Map<Display, Map<Double, Cell>> numbersByDisplay = new EnumMap<>(Display.class);

    CellPool(Budget budget, boolean from1904) {
        this.budget = budget;
        this.from1904 = from1904;
    }

    static Cell bool(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** Null when there is nothing to see. */
    @Nullable
    Cell text(String text) {
        if (isBlank(text)) {
            return null;
        }
        Cell known = texts.get(text);
        return known != null ? known : remember(texts, text, Cell.ofText(text));
    }

    Cell error(String text) {
        Cell known = errors.get(text);
        return known != null ? known : remember(errors, text, new Cell(Cell.Kind.ERROR, text, Double.NaN));
    }

    Cell number(double number, Display display) {
        if (!Double.isFinite(number)) {
            return error("#NUM!");
        }
        Map<Double, Cell> numbers = numbersByDisplay.computeIfAbsent(display, unused -> new HashMap<>());
        Cell known = numbers.get(number);
        if (known != null) {
            return known;
        }
        Cell cell = display == Display.NUMBER
                ? Cell.ofNumber(number)
                : display == Display.PERCENT
                        ? new Cell(Cell.Kind.PERCENT, Cell.ofNumber(number).text(), number)
                        : Moments.cell(number, display, from1904);
        return remember(numbers, number, cell);
    }

    /** A date or time written out in ISO form. */
    Cell moment(String iso, Display display) {
        double days = Moments.days(iso, from1904);
        if (display != Display.NUMBER && display != Display.PERCENT) {
            return number(days, display);
        }
        return number(days, days >= 0 && days < 1 ? Display.HOURS_MINUTES_SECONDS : Display.DATE);
    }

    private <K> Cell remember(Map<K, Cell> known, K key, Cell cell) {
        budget.addValue(cell.text());
        if (known.size() == MOST_REMEMBERED) {
            known.clear();
        }
        known.put(key, cell);
        return cell;
    }

    private static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (!Character.isSpaceChar(letter)
                    && !Character.isISOControl(letter)
                    && Character.getType(letter) != Character.FORMAT) {
                return false;
            }
        }
        return true;
    }
}
