package dev.plomada.schedule;

import dev.plomada.sheet.CellRef;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The header of a table.
 *
 * @param end the position, among the grid's rows, of the first row after it
 */
record Header(int end, List<Entry> entries) {

    /** One column's header, its rows joined. It has no match if it names no known column. */
    record Entry(CellRef cell, String text, @Nullable HeaderMatch match) {}

    /** How many different things it names. */
    int known() {
        Set<String> named = new HashSet<>();
        for (Entry entry : entries) {
            HeaderMatch match = entry.match();
            if (match != null) {
                named.add(match.column().key() + match.part());
            }
        }
        return named.size();
    }

    int units() {
        return (int) entries.stream()
                .filter(entry -> entry.match() != null && entry.match().unit() != null)
                .count();
    }
}
