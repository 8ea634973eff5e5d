package dev.plomada.schedule;

import dev.plomada.model.Gap;
import dev.plomada.schedule.HeaderMatch.Part;
import dev.plomada.schedule.notation.ChoiceNotation;
import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.SheetSpec;
import dev.plomada.schema.Unit;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.CellRef;
import dev.plomada.sheet.Grid;
import dev.plomada.sheet.GridRow;
import dev.plomada.sheet.Merge;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the rows under one header. */
final class TableReader {
    private static final Pattern DITTO = Pattern.compile("(?iu) ?(?:[\"“”〃]|''|[ií]dem\\.?|ditto) ?");

    private final Grid grid;
    private final SheetMapping names;
    private final Header header;
    private final Context context;
    private final RowFiller filler;
    private final List<Sources.Source> sources;
    private final List<CellReader> readers = new ArrayList<>();
    private final Constants constants;
    private final RowData.Layout layout;
    private final MergedCells merged;
    private final @Nullable Cell[] above;

    private TableReader(Grid grid, SheetMapping names, Header header, Context context) {
        this.grid = grid;
        this.names = names;
        this.header = header;
        this.context = context;
        this.filler = new RowFiller(names, context);
        this.sources = new Sources(names, context.remarks()).choose(header.entries());
        this.constants = new Constants(names, sources, filler, context.remarks());
        this.merged = new MergedCells(grid);
        SheetSpec sheet = names.sheet().spec();
        int[] columns = new int[sheet.columns().size()];
        this.above = new Cell[columns.length];
        Arrays.fill(columns, -1);
        int anchor = sources.get(0).first().cell().column();
        for (Sources.Source source : sources) {
            readers.add(filler.reader(source.column(), source.unit()));
            columns[source.column().slot()] = source.first().cell().column();
            anchor = source.column().kind() == ColumnKind.ID
                    ? source.first().cell().column()
                    : anchor;
        }
        this.layout = new RowData.Layout(sheet, grid.name(), columns, anchor, context.doubtsOf(sheet.key()));
    }

    /** Reads a sheet to its end, starting afresh wherever a header comes again. */
    static List<RowData> read(Grid grid, SheetMapping names, Header first, Context context) {
        List<RowData> rows = new ArrayList<>();
        Optional<Header> header = Optional.of(first);
        while (header.isPresent()) {
            header = new TableReader(grid, names, header.get(), context).readInto(rows);
        }
        return rows;
    }

    private Optional<Header> readInto(List<RowData> rows) {
        Asides asides = new Asides(names, layout, merged);
        int before = rows.size();
        Optional<Header> next = Optional.empty();
        for (int at = header.end(); at < grid.rows().size() && next.isEmpty(); at++) {
            GridRow row = grid.rows().get(at);
            merged.reach(row.index());
            CellRef place = new CellRef(grid.name(), row.index(), layout.anchor());
            next = asides.isHeader(row) ? HeaderFinder.find(grid, names, at) : Optional.empty();
            if (next.isEmpty() && asides.isAside(row)) {
                context.remarks()
                        .note(
                                place,
                                Phrase.of(
                                        "Se ignoró la fila, por ser un título, una nota o un total.",
                                        "The row was ignored as a title, a note or a total."));
            } else if (next.isEmpty()) {
                if (row.hidden()) {
                    context.remarks()
                            .note(
                                    place,
                                    Phrase.of(
                                            "La fila está oculta o filtrada, y se verificó igual.",
                                            "The row is hidden or filtered out, and was checked all the same."));
                }
                rows.add(read(row));
            }
        }
        noteColumns(rows.subList(before, rows.size()));
        return next;
    }

    private RowData read(GridRow gridRow) {
        RowData row = new RowData(layout, gridRow.index());
        for (int i = 0; i < sources.size(); i++) {
            Sources.Source source = sources.get(i);
            int column = layout.columns()[source.column().slot()];
            boolean whole = source.parts().containsKey(Part.WHOLE);
            Cell cell = whole ? merged.cell(gridRow, column) : joined(gridRow, source);
            cell = withoutDitto(cell, source, new CellRef(grid.name(), gridRow.index(), column));
            Merge merge = merged.over(column);
            if (merge != null && (merge.firstRow() != gridRow.index() || merge.firstColumn() != column)) {
                row.move(source.column(), new CellRef(grid.name(), merge.firstRow(), merge.firstColumn()));
            }
            if (!source.usable()) {
                row.set(source.column(), Gap.Kind.UNREADABLE);
            } else if (cell != null) {
                filler.put(row, readers.get(i), cell);
            }
        }
        constants.put(row, filler);
        filler.finish(row);
        return row;
    }

    private @Nullable Cell withoutDitto(@Nullable Cell cell, Sources.Source source, CellRef place) {
        int slot = source.column().slot();
        if (cell == null
                || above[slot] == null
                || source.column().kind() == ColumnKind.ID
                || !DITTO.matcher(cell.text()).matches()) {
            above[slot] = cell;
        } else {
            context.remarks()
                    .note(
                            place,
                            Phrase.of(
                                    "Se repitió el valor de la fila anterior.",
                                    "The value of the row above was repeated."));
        }
        return above[slot];
    }

    /** Writes a value spread over several columns as one cell would have it. */
    private @Nullable Cell joined(GridRow row, Sources.Source source) {
        StringBuilder text = new StringBuilder();
        boolean dashed = false;
        for (Map.Entry<Part, Header.Entry> part : source.parts().entrySet()) {
            Cell cell = merged.cell(row, part.getValue().cell().column());
            if (cell != null && cell.kind() != Cell.Kind.TEXT && cell.kind() != Cell.Kind.NUMBER) {
                return cell;
            }
            dashed |= cell != null && ChoiceNotation.saysNone(cell.text());
            if (cell != null && !ChoiceNotation.saysNone(cell.text())) {
                String typed = Names.tidy(cell.text());
                Unit unit = Sources.matchOf(part.getValue()).unit();
                boolean endsInDigit = Character.isDigit(typed.charAt(typed.length() - 1));
                text.append(lead(part.getKey())).append(typed).append(unit != null && endsInDigit ? unit.symbol() : "");
            }
        }
        return text.isEmpty() ? dashed ? Cell.ofText("-") : null : Cell.ofText(text.toString());
    }

    private String lead(Part part) {
        return switch (part) {
            case SECOND_SIDE -> " x ";
            case DIAMETER -> context.barNumbers() ? " de " : " Ø";
            case SPACING -> " c/";
            default -> "";
        };
    }

    private void noteColumns(List<RowData> rows) {
        for (Sources.Source source : sources) {
            Phrase note = source.column().note();
            if (note != null && rows.stream().anyMatch(row -> !row.lacks(source.column()))) {
                context.remarks().note(source.first().cell(), note);
            }
        }
    }
}
