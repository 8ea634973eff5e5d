package dev.plomada.schedule;

import dev.plomada.sheet.Cell;
import dev.plomada.sheet.Grid;
import dev.plomada.sheet.GridRow;
import dev.plomada.sheet.Merge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a grid as people see it: a merged block's value stands in each of its cells. Rows are asked for top to bottom. */
final class MergedCells {
    private final Grid grid;
    private final List<Merge> waiting;
    private final List<Merge> open = new ArrayList<>();
    private int next;

    MergedCells(Grid grid) {
        this.grid = grid;
        this.waiting = new ArrayList<>(grid.merges());
        waiting.sort(Comparator.comparingInt(Merge::firstRow));
    }

    /** Moves down to a row. */
    void reach(int row) {
        while (next < waiting.size() && waiting.get(next).firstRow() <= row) {
            open.add(waiting.get(next++));
        }
        if (!open.isEmpty()) {
            open.removeIf(merge -> merge.lastRow() < row);
        }
    }

    /** The block over a column of the row reached. */
    @Nullable
    Merge over(int column) {
        for (int i = 0; i < open.size(); i++) {
            Merge merge = open.get(i);
            if (merge.firstColumn() <= column && column <= merge.lastColumn()) {
                return merge;
            }
        }
        return null;
    }

    @Nullable
    Cell cell(GridRow row, int column) {
        Merge merge = over(column);
        return merge == null ? row.cell(column) : first(merge);
    }

    private @Nullable Cell first(Merge merge) {
        GridRow probe = new GridRow(merge.firstRow(), new Cell[0], false);
        int found = Collections.binarySearch(grid.rows(), probe, Comparator.comparingInt(GridRow::index));
        return found < 0 ? null : grid.rows().get(found).cell(merge.firstColumn());
    }
}
