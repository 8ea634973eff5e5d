package dev.plomada.schedule;

import dev.plomada.model.Element;
import dev.plomada.model.Gap;
import dev.plomada.model.Group;
import dev.plomada.model.Known;
import dev.plomada.model.Row;
import dev.plomada.model.Unknown;
import dev.plomada.model.Value;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Presence;
import dev.plomada.schema.SheetSpec;
import dev.plomada.schema.UnitSystem;
import dev.plomada.sheet.CellRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The content of one row while it is being read, and behind its fact afterwards. */
final class RowData implements Row.Source {

    /**
     * What the rows of one table share.
     *
     * @param columns the grid column of each slot, or -1
     * @param anchor the grid column that stands for a whole row
     */
    @SuppressWarnings("ArrayRecordComponent") // Read for every cell, and never compared.
    record Layout(SheetSpec sheet, String gridName, int[] columns, int anchor, Map<String, Unknown<?>> doubts) {}

    private final Layout layout;
    private final int row;
    private final Object[] contents;
    private Map<Integer, CellRef> moved = Map.of();
    private Map<String, List<Value<?>>> groups = Map.of();
    private @Nullable Element element;

    RowData(Layout layout, int row) {
        this.layout = layout;
        this.row = row;
        this.contents = new Object[layout.columns().length];
        for (ColumnSpec column : layout.sheet().columns().values()) {
            Gap.Kind absent = column.presence() == Presence.DETAIL ? Gap.Kind.NOT_STATED : Gap.Kind.NO_COLUMN;
            contents[column.slot()] = layout.columns()[column.slot()] < 0 ? absent : Gap.Kind.BLANK;
        }
    }

    SheetSpec sheet() {
        return layout.sheet();
    }

    Element element() {
        return Objects.requireNonNull(element);
    }

    /** Makes the fact, once the row's own cells are read. */
    void publish(int position, UnitSystem units) {
        ColumnSpec idColumn = sheet().columns().get(sheet().isForm() ? "title" : SheetSpec.ID);
        String id = idColumn != null && content(idColumn) instanceof String text
                ? text
                : sheet().isForm() ? layout.gridName() : "#" + (row + 1);
        element = Element.of(new Row(sheet(), id, position, units, this));
    }

    void set(ColumnSpec column, Object content) {
        contents[column.slot()] = content;
    }

    /** Whether the column holds nothing, as opposed to a value or something unreadable. */
    boolean lacks(ColumnSpec column) {
        return content(column) instanceof Gap.Kind kind && kind != Gap.Kind.UNREADABLE;
    }

    /** Says that a value comes from another cell than its column's. */
    void move(ColumnSpec column, CellRef cell) {
        if (moved.isEmpty()) {
            moved = new HashMap<>(4);
        }
        moved.put(column.slot(), cell);
    }

    void join(String group, Element member) {
        if (groups.isEmpty()) {
            groups = new HashMap<>(4);
        }
        groups.computeIfAbsent(group, name -> new ArrayList<>(2)).add(Known.of(member));
    }

    @Override
    public Object content(ColumnSpec column) {
        return contents[column.slot()];
    }

    @Override
    public CellRef cell(ColumnSpec column) {
        CellRef elsewhere = moved.get(column.slot());
        int at = layout.columns()[column.slot()];
        return elsewhere != null ? elsewhere : at < 0 ? cell() : new CellRef(layout.gridName(), row, at);
    }

    @Override
    public CellRef cell() {
        return new CellRef(layout.gridName(), row, layout.anchor());
    }

    @Override
    public Group group(String name) {
        Gap none = new Gap(
                Gap.Kind.NO_ROWS,
                element(),
                Objects.requireNonNull(sheet().groups().get(name)));
        return new Group(groups.getOrDefault(name, List.of()), layout.doubts().get(name), none);
    }
}
