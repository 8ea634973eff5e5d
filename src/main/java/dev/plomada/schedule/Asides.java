package dev.plomada.schedule;

import dev.plomada.schedule.notation.ChoiceNotation;
import dev.plomada.schedule.notation.IdNotation;
import dev.plomada.schema.SheetSpec;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.GridRow;
import dev.plomada.sheet.Merge;
import dev.plomada.text.Names;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;

/** Tells the rows of a table that are not elements: titles, notes, totals and headers that come again. */
final class Asides {
    private static final Pattern OPENING = Pattern.compile(
            "(?:\\*|\\(\\*|(?:(?:sub)?total(?:es|s)?|suma|sum|promedio|media|average|notas?|notes?|obs|observacion(?:es)?|referencias?|firma)\\b).*");
    private static final Pattern SIGNATURE = Pattern.compile("(?:fecha|reviso|aprobo|calculo|dibujo|elaboro|date) ?:");
    private static final Pattern STOREY = Pattern.compile("planta|piso|nivel|floor|level");
    private static final int WORDS_OF_A_SENTENCE = 4;
    private static final int NAMES_OF_A_HEADER = 3;

    private final SheetMapping names;
    private final RowData.Layout layout;
    private final MergedCells merged;
    private final BitSet knownColumns = new BitSet();

    Asides(SheetMapping names, RowData.Layout layout, MergedCells merged) {
        this.names = names;
        this.layout = layout;
        this.merged = merged;
        Arrays.stream(layout.columns()).filter(column -> column >= 0).forEach(knownColumns::set);
    }

    boolean isHeader(GridRow row) {
        for (int column = 0; column < row.width(); column++) {
            Cell cell = row.cell(column);
            if (cell != null
                    && (cell.kind() != Cell.Kind.TEXT
                            || Character.isDigit(cell.text().charAt(0)))) {
                return false;
            }
        }
        int named = 0;
        for (int column = 0; column < row.width(); column++) {
            Cell cell = row.cell(column);
            named += cell != null && names.match(cell.text()).isPresent() ? 1 : 0;
        }
        return named >= NAMES_OF_A_HEADER;
    }

    boolean isAside(GridRow row) {
        int filled = 0;
        int first = -1;
        for (int column = row.width() - 1; column >= 0; column--) {
            Cell cell = row.cell(column);
            if (cell != null && !ChoiceNotation.isDash(cell.text())) {
                filled += knownColumns.get(column) ? 1 : 0;
                first = column;
            }
        }
        Cell opening = row.cell(first);
        if (opening == null || filled == 0) {
            return true;
        }
        if (numbersTheColumns(row)) {
            return true;
        }
        Merge merge = merged.over(first);
        if (filled == 1
                && knownColumns.get(first)
                && ((merge != null && merge.lastColumn() > first) || isSentence(opening) || isCaption(opening))) {
            return true;
        }
        // A row that has an ID besides its opening word is an element, whatever that word says.
        boolean hasOwnId = first != layout.anchor() && row.cell(layout.anchor()) != null;
        return !hasOwnId
                && opening.text().length() > 2
                && !looksLikeMark(opening.text())
                && OPENING.matcher(Names.withoutAccents(Names.tidy(opening.text())))
                        .matches();
    }

    private static boolean numbersTheColumns(GridRow row) {
        int count = 0;
        for (int column = 0; column < row.width(); column++) {
            Cell cell = row.cell(column);
            if (cell != null) {
                count++;
                if (!cell.text().equals("(" + count + ")")) {
                    return false;
                }
            }
        }
        return count > 1;
    }

    /** "Revisó: J. P.", or a storey's name over its elements. */
    private boolean isCaption(Cell cell) {
        String text = Names.withoutAccents(cell.text());
        return !names.sheet().spec().key().equals(SheetSpec.LEVEL)
                && (SIGNATURE.matcher(text).lookingAt()
                        || (STOREY.matcher(text).find()
                                && IdNotation.storeyRank(text).isPresent()));
    }

    private static boolean looksLikeMark(String text) {
        return Character.isDigit(text.charAt(text.length() - 1)) && text.indexOf(' ') < 0;
    }

    private static boolean isSentence(Cell cell) {
        return Names.tidy(cell.text()).split(" ", -1).length >= WORDS_OF_A_SENTENCE;
    }
}
