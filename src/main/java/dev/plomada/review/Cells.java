package dev.plomada.review;

import dev.plomada.sheet.Book;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.CellRef;
import dev.plomada.sheet.Grid;
import dev.plomada.sheet.GridRow;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds in a workbook the cells that a report names. */
public record Cells(Book book) {
    private static final Pattern ADDRESS = Pattern.compile("(.*)!([A-Z]{1,3})(\\d{1,7})", Pattern.DOTALL);
    private static final int LETTERS = 26;

    /** The place that a text such as {@code Columnas!G2} stands for. */
    public static Optional<CellRef> parse(String cell) {
        Matcher parts = ADDRESS.matcher(cell);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int column = parts.group(2).chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1);
        return Optional.of(new CellRef(parts.group(1), Integer.parseInt(parts.group(3)) - 1, column - 1));
    }

    public Optional<GridRow> row(CellRef cell) {
        for (Grid grid : book.sheets()) {
            if (grid.name().equals(cell.sheet())) {
                return search(grid.rows(), cell.row());
            }
        }
        return Optional.empty();
    }

    /** Empty for a blank. */
    public String text(CellRef cell) {
        return row(cell).map(row -> row.cell(cell.column())).map(Cell::text).orElse("");
    }

    private static Optional<GridRow> search(List<GridRow> rows, int index) {
        int low = 0;
        int high = rows.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rows.get(middle).index() < index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < rows.size() && rows.get(low).index() == index ? Optional.of(rows.get(low)) : Optional.empty();
    }
}
