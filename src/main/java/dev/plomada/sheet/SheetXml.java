package dev.plomada.sheet;

import java.time.DateTimeException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Streams the cells of one worksheet into a grid. */
final class SheetXml extends XmlPart {
    private static final int LETTERS = 26;

    private final GridBuilder grid;
    private final CellPool pool;
    private final StringsXml strings;
    private final Styles styles;
    private final boolean recalculate;
    private final XmlText value = new XmlText();
    private final XmlText formula = new XmlText();
    private @Nullable XmlText gathering;
    private boolean isWorksheet;
    private boolean asksForRecalculation;
    private boolean inCell;
    private boolean phonetic;
    private boolean hasValue;
    private boolean hasFormula;
    private int row = -1;
    private int column = -1;
    private @Nullable String type;
    private @Nullable String style;

    /** With {@code recalculate}, stored results are passed over and every formula is left pending. */
    SheetXml(GridBuilder grid, CellPool pool, StringsXml strings, Styles styles, boolean recalculate) {
        this.grid = grid;
        this.pool = pool;
        this.strings = strings;
        this.styles = styles;
        this.recalculate = recalculate;
    }

    /** A sheet says so only after its cells. */
    boolean asksForRecalculation() {
        return asksForRecalculation;
    }

    @Override
    void start(String element, Attributes attributes) {
        if (inCell) {
            startInCell(element);
            return;
        }
        switch (element) {
            case "c" -> startCell(attributes);
            case "row" -> startRow(attributes);
            case "mergeCell" -> merge(required(attributes, "ref"));
            case "sheetCalcPr" -> asksForRecalculation = isTrue(attributes.getValue("fullCalcOnLoad"));
            case "worksheet" -> isWorksheet = true;
            default -> {}
        }
    }

    @Override
    void end(String element) {
        gathering = null;
        if (element.equals("c")) {
            inCell = false;
            grid.put(row, column, cell());
        } else if (element.equals("rPh")) {
            phonetic = false;
        }
    }

    @Override
    void text(char[] letters, int start, int length) {
        if (gathering != null) {
            gathering.append(letters, start, length);
        }
    }

    @Override
    public void endDocument() {
        if (!isWorksheet) {
            throw new Malformed("no worksheet");
        }
    }

    private void startRow(Attributes attributes) {
        String number = attributes.getValue("r");
        row = number == null ? row + 1 : Integer.parseInt(number) - 1;
        column = -1;
        if (isTrue(attributes.getValue("hidden")) || "0".equals(attributes.getValue("ht"))) {
            grid.hide(row);
        }
    }

    private void startCell(Attributes attributes) {
        String address = attributes.getValue("r");
        if (address == null) {
            column++;
        } else {
            column = columnOf(address);
            row = rowOf(address);
        }
        type = attributes.getValue("t");
        style = attributes.getValue("s");
        inCell = true;
        hasValue = false;
        hasFormula = false;
        value.clear();
    }

    private void startInCell(String element) {
        switch (element) {
            case "v", "t" -> {
                hasValue = true;
                gathering = phonetic ? null : value;
            }
            case "is" -> value.clear();
            case "f" -> {
                hasFormula = true;
                formula.clear();
                gathering = formula;
            }
            case "rPh" -> phonetic = true;
            default -> {}
        }
    }

    private @Nullable Cell cell() {
        if (!hasValue && !hasFormula) {
            return null;
        }
        boolean isText = "str".equals(type) || "inlineStr".equals(type);
        String stored = isText ? value.unescaped() : value.raw().trim();
        if (hasFormula && (recalculate || !hasValue || (!isText && stored.isEmpty()))) {
            return Formulas.pending(formula.raw(), pool);
        }
        if (isText || stored.isEmpty()) {
            return pool.text(stored);
        }
        return switch (type == null ? "n" : type) {
            case "s" -> strings.get(Integer.parseInt(stored));
            case "n" -> number(stored);
            case "b" -> CellPool.bool(stored.equals("1") || stored.equalsIgnoreCase("true"));
            case "d" -> moment(stored);
            default -> pool.error(stored);
        };
    }

    private Cell number(String stored) {
        // Java would also take the suffixes of its own literals, as in 12d.
        if (stored.charAt(stored.length() - 1) > '9') {
            return pool.error(stored);
        }
        try {
            return pool.number(Double.parseDouble(stored), display());
        } catch (NumberFormatException e) {
            return pool.error(stored);
        }
    }

    private Cell moment(String stored) {
        try {
            return pool.moment(stored, display());
        } catch (DateTimeException | ArithmeticException e) {
            return pool.error(stored);
        }
    }

    private Display display() {
        return styles.display(style == null ? 0 : Integer.parseInt(style));
    }

    private void merge(String range) {
        int colon = range.indexOf(':');
        if (colon > 0) {
            String first = range.substring(0, colon);
            String last = range.substring(colon + 1);
            grid.merge(new Merge(rowOf(first), rowOf(last), columnOf(first), columnOf(last)));
        }
    }

    private static int columnOf(String address) {
        int number = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
            number = number * LETTERS + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
            if (number > Limits.SHEET_COLUMNS) {
                throw new Malformed("a column outside the sheet");
            }
        }
        return number - 1;
    }

    private static int rowOf(String address) {
        int digits = 0;
        while (digits < address.length() && address.charAt(digits) >= 'A') {
            digits++;
        }
        int number = Integer.parseInt(address, digits, address.length(), 10);
        if (number < 1 || number > Limits.SHEET_ROWS) {
            throw new Malformed("a row outside the sheet");
        }
        return number - 1;
    }
}
