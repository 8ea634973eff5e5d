package dev.plomada.sheet;

/** The place of a cell. Rows and columns count from zero. */
public record CellRef(String sheet, int row, int column) {
    private static final int LETTERS = 26;

    /** As in {@code G2}. */
    public String address() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.insert(0, (char) ('A' + rest % LETTERS));
        }
        return letters.append(row + 1).toString();
    }

    /** As in {@code Columnas!G2}. */
    @Override
    public String toString() {
        return sheet + "!" + address();
    }
}
