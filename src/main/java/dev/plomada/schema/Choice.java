package dev.plomada.schema;

import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One of the values that a column admits.
 *
 * @param key how rules name it
 * @param attributes the figures that come with it, such as the yield stress in a steel's name
 */
public record Choice(String key, Phrase label, List<String> synonyms, Map<String, Attribute> attributes) {

    /** An amount in newtons and millimetres. */
    public record Attribute(double amount, Dimension dimension) {}

    public List<String> spellings() {
        List<String> spellings = new ArrayList<>(List.of(key, label.es(), label.en()));
        spellings.addAll(synonyms);
        return spellings;
    }
}
