package dev.plomada.schedule;

import dev.plomada.model.Gap;
import dev.plomada.schema.SheetSpec;
import dev.plomada.schema.Unit;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.CellRef;
import dev.plomada.sheet.Grid;
import dev.plomada.sheet.GridRow;
import dev.plomada.sheet.Merge;
import dev.plomada.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the project sheet, whose values stand beside their labels, or under them when the labels form a row. */
final class FormReader {
    private static final int LABELS_OF_A_ROW = 2;
    private static final Set<String> CAPTIONS = Set.of(
            "dato",
            "datos",
            "campo",
            "concepto",
            "parametro",
            "item",
            "field",
            "label",
            "valor",
            "value",
            "unidad",
            "unit");

    private record Field(
            Header.Entry label, CellRef place, @Nullable Cell value) {}

    private final Grid grid;
    private final SheetMapping names;
    private final BitSet usedColumns = new BitSet();
    private final BitSet unitsBeforeValues = new BitSet();
    private final List<Field> fields = new ArrayList<>();

    FormReader(Grid grid, SheetMapping names) {
        this.grid = grid;
        this.names = names;
        for (GridRow row : grid.rows()) {
            IntStream.range(0, row.width())
                    .filter(column -> !Set.of("", ":", "=").contains(text(row, column)))
                    .forEach(usedColumns::set);
            IntStream.range(0, row.width())
                    .filter(column -> Names.key(text(row, column)).matches("unidad(es)?|units?")
                            && Names.key(text(row, column + 1)).matches("valor|value"))
                    .forEach(unitsBeforeValues::set);
        }
        usedColumns.andNot(unitsBeforeValues);
        MergedCells merged = new MergedCells(grid);
        int at = 0;
        while (at < grid.rows().size()) {
            GridRow row = grid.rows().get(at++);
            merged.reach(row.index());
            if (isRowOfLabels(row) && at < grid.rows().size()) {
                readUnder(row, grid.rows().get(at++));
            } else {
                readBeside(row, merged);
            }
        }
    }

    /** How many labels it knows. */
    int known() {
        return (int)
                fields.stream().filter(field -> field.label().match() != null).count();
    }

    RowData read(Context context) {
        SheetSpec sheet = names.sheet().spec();
        int[] nowhere = new int[sheet.columns().size()];
        Arrays.fill(nowhere, -1);
        RowData row = new RowData(new RowData.Layout(sheet, grid.name(), nowhere, 0, context.doubtsOf(sheet.key())), 0);
        RowFiller filler = new RowFiller(names, context);
        Map<CellRef, Field> byLabel = new LinkedHashMap<>();
        for (Field field : fields) {
            // A title such as "Proyecto" is a label with nothing beside it, and must not rival the real one.
            boolean rivalled = field.value() == null
                    && fields.stream().anyMatch(other -> other.value() != null && sameColumn(field, other));
            if (!rivalled && (field.value() != null || field.label().match() != null)) {
                byLabel.put(field.label().cell(), field);
            }
        }
        List<Sources.Source> sources = new Sources(names, context.remarks())
                .choose(byLabel.values().stream().map(Field::label).toList());
        for (Sources.Source source : sources) {
            Field field = Objects.requireNonNull(byLabel.get(source.first().cell()));
            row.move(source.column(), field.place());
            row.set(source.column(), source.usable() ? Gap.Kind.BLANK : Gap.Kind.UNREADABLE);
            if (source.usable() && field.value() != null) {
                filler.put(row, filler.reader(source.column(), source.unit()), field.value());
            }
        }
        new Constants(names, sources, filler, context.remarks()).put(row, filler);
        filler.finish(row);
        return row;
    }

    private static String text(GridRow row, int column) {
        Cell cell = row.cell(column);
        return cell == null ? "" : cell.text().strip();
    }

    private static boolean sameColumn(Field one, Field other) {
        HeaderMatch first = one.label().match();
        HeaderMatch second = other.label().match();
        return first != null
                && second != null
                && first.column().slot() == second.column().slot();
    }

    private boolean isRowOfLabels(GridRow row) {
        int adjacent = 0;
        for (int column = 0; column < row.width(); column++) {
            adjacent += isLabel(row.cell(column)) && isLabel(row.cell(column + 1)) ? 1 : 0;
        }
        return adjacent >= LABELS_OF_A_ROW;
    }

    private boolean isLabel(@Nullable Cell cell) {
        return cell != null && names.match(cell.text()).isPresent();
    }

    private void readUnder(GridRow labels, GridRow values) {
        for (int column = 0; column < labels.width(); column++) {
            Cell label = labels.cell(column);
            if (label != null) {
                add(label.text(), place(labels, column), place(values, column), values.cell(column), null);
            }
        }
    }

    private void readBeside(GridRow row, MergedCells merged) {
        int column = 0;
        boolean firstOfRow = true;
        while (column < row.width()) {
            Cell label = row.cell(column);
            int beside = beside(column, merged);
            String[] halves = label == null ? new String[0] : label.text().split("[:=]", 2);
            if (halves.length == 2
                    && !halves[1].isBlank()
                    && names.match(halves[0]).isPresent()) {
                add(halves[0], place(row, column), place(row, column), Cell.ofText(halves[1].strip()), null);
            } else if (label != null && (isLabel(label) || (firstOfRow && isUnknownLabel(label, row.cell(beside))))) {
                Cell after = row.cell(unitsBeforeValues.get(beside - 1) ? beside - 1 : beside(beside, merged));
                add(
                        label.text(),
                        place(row, column),
                        place(row, beside),
                        row.cell(beside),
                        after == null ? null : HeaderText.onlyUnit(after.text()).orElse(null));
                column = beside;
            }
            firstOfRow &= label == null;
            column++;
        }
    }

    private boolean isUnknownLabel(Cell label, @Nullable Cell beside) {
        return label.kind() == Cell.Kind.TEXT && !isLabel(beside) && !CAPTIONS.contains(Names.key(label.text()));
    }

    /** The next column that the sheet uses, past any merged block and any spacer. */
    private int beside(int column, MergedCells merged) {
        Merge merge = merged.over(column);
        int next = (merge == null ? column : merge.lastColumn()) + 1;
        return Math.max(next, usedColumns.nextSetBit(next));
    }

    private void add(String label, CellRef labelPlace, CellRef valuePlace, @Nullable Cell value, @Nullable Unit unit) {
        HeaderMatch match = names.match(label)
                .map(found -> unit == null ? found : found.in(unit))
                .orElse(null);
        fields.add(new Field(new Header.Entry(labelPlace, Names.tidy(label), match), valuePlace, value));
    }

    private CellRef place(GridRow row, int column) {
        return new CellRef(grid.name(), row.index(), column);
    }
}
