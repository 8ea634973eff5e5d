package dev.plomada.schedule;

import dev.plomada.schedule.notation.IdNotation;
import dev.plomada.schema.SheetSpec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the rows of one sheet by their IDs, however a reference spells them. */
final class IdIndex {
    private final SheetSpec sheet;
    private final List<RowData> rows;
    private final Map<String, List<RowData>> exact;
    private @Nullable Map<String, List<RowData>> loose;

    IdIndex(SheetSpec sheet, List<RowData> rows) {
        this.sheet = sheet;
        this.rows = rows;
        this.exact = index(this::exactKey);
    }

    /** The rows that share each ID. */
    Collection<List<RowData>> namesakes() {
        return exact.values();
    }

    List<RowData> exactly(String id) {
        return exact.getOrDefault(exactKey(id), List.of());
    }

    List<RowData> loosely(String id) {
        if (loose == null) {
            loose = index(IdNotation::loose);
        }
        return loose.getOrDefault(IdNotation.loose(id), List.of());
    }

    private String exactKey(String id) {
        return sheet.key().equals(SheetSpec.LEVEL) ? IdNotation.storey(id) : IdNotation.exact(id);
    }

    private Map<String, List<RowData>> index(UnaryOperator<String> key) {
        Map<String, List<RowData>> index = new LinkedHashMap<>();
        for (RowData row : rows) {
            if (row.content(sheet.column(SheetSpec.ID)) instanceof String id) {
                index.computeIfAbsent(key.apply(id), same -> new ArrayList<>(1)).add(row);
            }
        }
        return index;
    }
}
