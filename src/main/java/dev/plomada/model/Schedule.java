package dev.plomada.model;

import dev.plomada.schema.Schema;
import dev.plomada.schema.SheetSpec;
import java.util.List;
import java.util.Map;

/** Every fact of one workbook, by the key of its sheet and in the order of its rows. */
public record Schedule(Schema schema, Project project, Map<String, List<Element>> rows) {

    public List<Element> of(String sheetKey) {
        return rows.getOrDefault(sheetKey, List.of());
    }

    public <T extends Element> List<T> all(Class<T> type) {
        return rows.values().stream()
                .flatMap(List::stream)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Whether there is anything to check: a project and its levels alone are not. */
    public boolean hasElements() {
        return rows.entrySet().stream()
                .anyMatch(sheet -> !sheet.getValue().isEmpty()
                        && !sheet.getKey().equals(SheetSpec.PROJECT)
                        && !sheet.getKey().equals(SheetSpec.LEVEL));
    }
}
