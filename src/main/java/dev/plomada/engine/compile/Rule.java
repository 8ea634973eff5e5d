package dev.plomada.engine.compile;

import dev.plomada.schema.SheetSpec;
import dev.plomada.schema.Topic;
import dev.plomada.text.Phrase;
import java.util.List;

/**
 * What is known of a rule without running it.
 *
 * @param remedy what to change, with {@code {limit}} for the limit; may be empty
 * @param unit the unit that findings show; empty to go by the values
 * @param file its path within its pack
 * @param patterns for each of its patterns, the keys of the sheets that it matches
 * @param shared whether several firings may speak of one element
 * @param inputs the columns that it reads, as sheet.column
 * @param readings the keys of the readings that it works out
 * @param functions the functions that it calls, directly or not
 */
public record Rule(
        String pack,
        String name,
        String article,
        Topic topic,
        Phrase title,
        Phrase remedy,
        String unit,
        String file,
        int line,
        String text,
        List<List<String>> patterns,
        boolean shared,
        List<String> inputs,
        List<String> readings,
        List<String> functions) {

    /** Its patterns other than that of the project, which is always at hand. */
    public List<List<String>> elementPatterns() {
        return patterns.stream()
                .filter(sheets -> !sheets.contains(SheetSpec.PROJECT))
                .toList();
    }
}
