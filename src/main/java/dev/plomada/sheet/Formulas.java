package dev.plomada.sheet;

/**
 * Marks formulas that have no usable result. Each is an error cell from the start, so it stays one unless {@link
 * Evaluation} works it out.
 */
final class Formulas {
    private Formulas() {}

    /** The text is empty where the file gives the formula in another cell or in binary form. */
    static Cell pending(String formula, CellPool pool) {
        return pool.error(formula.isEmpty() ? "=…" : "=" + formula);
    }

    static boolean isPending(Cell cell) {
        return cell.kind() == Cell.Kind.ERROR && cell.text().startsWith("=");
    }

    static boolean anyPending(Book book) {
        for (Grid grid : book.sheets()) {
            for (GridRow row : grid.rows()) {
                for (int column = 0; column < row.width(); column++) {
                    Cell cell = row.cell(column);
                    if (cell != null && isPending(cell)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
