package dev.plomada.sheet;

import org.jspecify.annotations.Nullable;

/** One row of a grid that has something in it. */
public final class GridRow {
    private final int index;
    private final @Nullable Cell[] cells;
    private final boolean hidden;

    /** Takes ownership of the array, in which a blank cell is null. */
    public GridRow(int index, @Nullable Cell[] cells, boolean hidden) {
        this.index = index;
        this.cells = cells;
        this.hidden = hidden;
    }

    /** The row's number, from zero. */
    public int index() {
        return index;
    }

    /** One more than the last column that may be filled. */
    public int width() {
        return cells.length;
    }

    public @Nullable Cell cell(int column) {
        return column >= 0 && column < cells.length ? cells[column] : null;
    }

    /** Hidden by hand or by a filter. */
    public boolean hidden() {
        return hidden;
    }
}
