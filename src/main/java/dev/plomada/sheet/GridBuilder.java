package dev.plomada.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of one sheet, in whatever order they come. */
final class GridBuilder {
    /** Blocks that do not overlap stay far below this. */
    private static final long MOST_MERGE_STEPS = 5L * Limits.CELLS;

    private final String name;
    private final Budget budget;
    private final NavigableMap<Integer, @Nullable Cell[]> rows = new TreeMap<>();
    private final List<Merge> merges = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final @Nullable Cell[] current = new Cell[Limits.SHEET_COLUMNS];
    private int currentRow = -1;
    private int width;

    GridBuilder(String name, Budget budget) {
        this.name = name;
        this.budget = budget;
    }

    void put(int row, int column, @Nullable Cell cell) {
        if (cell == null) {
            return;
        }
        if (row < 0 || row >= Limits.SHEET_ROWS || column < 0 || column >= Limits.SHEET_COLUMNS) {
            throw new Malformed("a cell outside the sheet");
        }
        if (cell.kind() == Cell.Kind.TEXT && cell.text().length() > Limits.CELL_LENGTH) {
            throw budget.tooLong(new CellRef(name, row, column));
        }
        if (row != currentRow) {
            moveTo(row);
        }
        if (current[column] != null) {
            throw new Malformed("two values for one cell");
        }
        current[column] = cell;
        width = Math.max(width, column + 1);
    }

    void hide(int row) {
        if (row >= 0 && row < Limits.SHEET_ROWS) {
            hiddenRows.set(row);
        }
    }

    void merge(Merge merge) {
        if (merge.firstRow() < 0
                || merge.firstColumn() < 0
                || merge.firstRow() > merge.lastRow()
                || merge.firstColumn() > merge.lastColumn()) {
            throw new Malformed("a merged block that is no block");
        }
        budget.addMerge();
        merges.add(merge);
    }

    Grid build(boolean hidden) {
        moveTo(-1);
        clearCoveredCells();
        List<GridRow> filled = new ArrayList<>(rows.size());
        for (Map.Entry<Integer, @Nullable Cell[]> row : rows.entrySet()) {
            if (holdsSomething(row.getValue())) {
                filled.add(new GridRow(row.getKey(), row.getValue(), hiddenRows.get(row.getKey())));
            }
        }
        return new Grid(name, List.copyOf(filled), List.copyOf(merges), hidden);
    }

    static boolean holdsSomething(@Nullable Cell[] cells) {
        for (Cell cell : cells) {
            if (cell != null) {
                return true;
            }
        }
        return false;
    }

    private void moveTo(int row) {
        if (width > 0) {
            budget.addRow(width);
            rows.put(currentRow, Arrays.copyOf(current, width));
            Arrays.fill(current, 0, width, null);
            width = 0;
        }
        if (!rows.isEmpty() && row <= rows.lastKey()) {
            @Nullable Cell[] earlier = rows.get(row);
            if (earlier != null) {
                width = earlier.length;
                budget.releaseRow(width);
                System.arraycopy(earlier, 0, current, 0, width);
            }
        }
        currentRow = row;
    }

    /** LibreOffice can keep old values under a merged block, where nobody sees them. */
    private void clearCoveredCells() {
        long steps = 0;
        for (Merge merge : merges) {
            for (Map.Entry<Integer, @Nullable Cell[]> row :
                    rows.subMap(merge.firstRow(), true, merge.lastRow(), true).entrySet()) {
                int from = merge.firstColumn() + (row.getKey() == merge.firstRow() ? 1 : 0);
                int to = Math.min(merge.lastColumn() + 1, row.getValue().length);
                if (from < to) {
                    Arrays.fill(row.getValue(), from, to, null);
                }
                steps += Math.max(1, to - from);
            }
            if (steps > MOST_MERGE_STEPS) {
                throw new Malformed("overlapping merged blocks");
            }
        }
    }
}
