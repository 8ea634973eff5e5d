package dev.plomada.schema;

import dev.plomada.text.Phrase;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a sheet.
 *
 * @param key the kind of element in it, as JSON reports name it
 * @param element what one row is called
 * @param group how rules name its rows when they reach them from another row
 * @param repeatsAcross the column that may tell apart rows with one ID; empty if IDs are unique
 * @param detail whether its checks go on the checklist when it has no rows
 * @param groups the rows of other sheets that one of its rows can reach: their sheet's key by group name
 */
public record SheetSpec(
        String key,
        Phrase name,
        Phrase element,
        List<String> aliases,
        String group,
        String repeatsAcross,
        boolean everyday,
        boolean detail,
        @Nullable Topic topic,
        Phrase help,
        Map<String, ColumnSpec> columns,
        Map<String, String> groups) {

    public static final String PROJECT = "project";
    public static final String LEVEL = "level";
    public static final String ID = "id";
    /** The sheets whose rows rule files can match together as {@code Member}. */
    public static final List<String> MEMBERS = List.of("wall", "column", "beam");

    /** The name of its facts in rule files. */
    public String factName() {
        return Character.toUpperCase(key.charAt(0)) + key.substring(1);
    }

    /** The project sheet is a form of labels and values; every other is a table. */
    public boolean isForm() {
        return key.equals(PROJECT);
    }

    public ColumnSpec column(String columnKey) {
        return Objects.requireNonNull(columns.get(columnKey), columnKey);
    }

    /** The columns that people fill in. */
    public List<ColumnSpec> typedColumns() {
        return columns.values().stream().filter(ColumnSpec::hasOwnCell).toList();
    }
}
