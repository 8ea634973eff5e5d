package dev.plomada;

import dev.plomada.schedule.Mapping;
import dev.plomada.schedule.Reading;
import dev.plomada.schedule.Remark;
import dev.plomada.sheet.Book;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.Grid;
import dev.plomada.sheet.GridRow;
import dev.plomada.sheet.Merge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Builds sheets for tests from lines of cells separated by "|". A cell that is a plain number is stored as one. */
public final class Grids {
    private Grids() {}

    public static Grid sheet(String name, String text, Merge... merges) {
        List<GridRow> rows = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            boolean hidden = lines.get(row).startsWith("(hidden)");
            Cell[] cells = Arrays.stream(lines.get(row).replace("(hidden)", "").split("\\|", -1))
                    .map(String::strip)
                    .map(Grids::cell)
                    .toArray(Cell[]::new);
            if (Arrays.stream(cells).anyMatch(Objects::nonNull)) {
                rows.add(new GridRow(row, cells, hidden));
            }
        }
        return new Grid(name, rows, List.of(merges), false);
    }

    public static Book book(Grid... sheets) {
        return new Book("test.xlsx", "", List.of(sheets), List.of());
    }

    public static Reading read(Grid... sheets) {
        return read(Mapping.NONE, sheets);
    }

    public static Reading read(Mapping mapping, Grid... sheets) {
        return Shipped.PLOMADA
                .reader(Shipped.PLOMADA.packs().named("inpres-cirsoc-103-iii-2018"))
                .read(book(sheets), mapping);
    }

    /** Each as "cell message", in English. */
    public static List<String> said(List<Remark> remarks) {
        return remarks.stream()
                .map(remark -> remark.cell() + " " + remark.message().en())
                .toList();
    }

    private static Cell cell(String text) {
        return text.isEmpty()
                ? null
                : text.matches("-?\\d+(\\.\\d+)?") ? Cell.ofNumber(Double.parseDouble(text)) : Cell.ofText(text);
    }
}
