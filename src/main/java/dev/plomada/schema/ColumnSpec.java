package dev.plomada.schema;

import dev.plomada.text.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a column. The reader, the template, the messages and the reference page all come from it.
 *
 * @param slot its position among its sheet's columns
 * @param key how rules name it
 * @param assumed headers too vague to be sure of, taken for this column with a note
 * @param prefixes words that people put before the value, such as "Zona" or "Tipo"
 * @param everyday whether the short template has it
 * @param topic the topic that a value here turns on
 * @param note said in the report whenever the column holds a value
 */
public record ColumnSpec(
        int slot,
        String key,
        Phrase name,
        List<String> aliases,
        List<String> assumed,
        ColumnKind kind,
        Unit unit,
        Range range,
        List<String> prefixes,
        List<Choice> choices,
        Link link,
        CellRules cellRules,
        Presence presence,
        boolean everyday,
        @Nullable Topic topic,
        Phrase help,
        String example,
        @Nullable Phrase note) {

    /** With its unit, as the template writes it. */
    public Phrase header() {
        return unit.symbol().isEmpty() || !prefixes.isEmpty()
                ? name
                : Phrase.of("{0} ({1})", "{0} ({1})", name, unit.label());
    }

    /** False for a column that only reads another's cell. */
    public boolean hasOwnCell() {
        return cellRules.sharesCell().isEmpty();
    }
}
