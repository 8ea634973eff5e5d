package dev.plomada.sheet;

import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;

/** Counts what one workbook uses, and refuses it as soon as it passes one of the {@link Limits}. */
final class Budget {
    /** A cell, its string and the string's array, without the characters. */
    private static final int VALUE_OVERHEAD = 76;

    private final String file;
    private long unpacked;
    private long sheets;
    private long rows;
    private long cells;
    private long merges;
    private long memory;

    /** A refusal of the whole workbook, which reading its other sheets would not mend. */
    static final class Exceeded extends UserError {
        private static final long serialVersionUID = 1L;

        private Exceeded(Phrase phrase) {
            super(phrase);
        }
    }

    Budget(String file) {
        this.file = file;
    }

    String file() {
        return file;
    }

    void checkFileSize(long bytes, int limit) {
        if (bytes > limit) {
            throw exceeded("{0} MB", "{0} MB", limit / Limits.MEGABYTE);
        }
    }

    void checkUnpackedSize(long bytes) {
        if (bytes < 0 || bytes > Limits.UNPACKED_BYTES) {
            throw exceeded("{0} MB sin comprimir", "{0} MB unpacked", Limits.UNPACKED_BYTES / Limits.MEGABYTE);
        }
    }

    void addUnpacked(long bytes) {
        unpacked += bytes;
        checkUnpackedSize(unpacked);
    }

    void addSheet() {
        if (++sheets > Limits.SHEETS) {
            throw exceeded("{0} hojas", "{0} sheets", Limits.SHEETS);
        }
    }

    void addRow(int width) {
        cells += width;
        if (++rows > Limits.ROWS) {
            throw tooManyRows();
        }
        if (cells > Limits.CELLS) {
            throw tooManyCells();
        }
    }

    void addMerge() {
        if (++merges > Limits.MERGES) {
            throw exceeded("{0} celdas combinadas", "{0} merged blocks", Limits.MERGES);
        }
    }

    /** Gives back the counts of a sheet that is about to be read again. */
    void release(Grid grid) {
        merges -= grid.merges().size();
        for (GridRow row : grid.rows()) {
            releaseRow(row.width());
        }
    }

    void releaseRow(int width) {
        rows--;
        cells -= width;
    }

    void addValue(String text) {
        int bytesEach = 1;
        for (int i = 0; i < text.length() && bytesEach == 1; i++) {
            bytesEach = text.charAt(i) > 0xFF ? 2 : 1;
        }
        addMemory(VALUE_OVERHEAD + (long) bytesEach * text.length());
    }

    void addMemory(long bytes) {
        memory += bytes;
        if (memory > Limits.VALUE_BYTES) {
            throw exceeded(
                    "{0} MB de valores distintos", "{0} MB of distinct values", Limits.VALUE_BYTES / Limits.MEGABYTE);
        }
    }

    Exceeded tooManyRows() {
        return exceeded("{0} filas", "{0} rows", Limits.ROWS);
    }

    Exceeded tooManyCells() {
        return exceeded("{0} celdas", "{0} cells", Limits.CELLS);
    }

    Exceeded tooLong(CellRef cell) {
        return new Exceeded(Phrase.of(
                "{0} supera el límite de {1} caracteres por celda en la hoja {2}, celda {3}: acorte ese texto.",
                "{0} is over the limit of {1} characters in a cell at sheet {2}, cell {3}: shorten that text.",
                file,
                Limits.CELL_LENGTH,
                Names.quote(cell.sheet()),
                cell.address()));
    }

    Exceeded outOfMemory() {
        return exceeded("memoria disponible", "available memory", 0);
    }

    Exceeded exceeded(String spanish, String english, int limit) {
        return new Exceeded(Phrase.of(
                "{0} supera el límite de {1}: quite lo que sobra o divídalo en libros más pequeños.",
                "{0} is over the limit of {1}: remove what is not needed or split it into smaller workbooks.",
                file,
                Phrase.of(spanish, english, limit)));
    }
}
