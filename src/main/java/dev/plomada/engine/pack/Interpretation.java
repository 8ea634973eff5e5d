package dev.plomada.engine.pack;

import dev.plomada.text.Phrase;
import dev.plomada.yaml.YamlNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How a pack reads a passage that is ambiguous, misprinted or in conflict with another.
 *
 * @param alternatives the two readings that rules work out, or none when the pack settles on one
 */
public record Interpretation(String key, List<String> articles, Phrase text, List<Phrase> alternatives) {

    static Map<String, Interpretation> readAll(YamlNode root) {
        Map<String, Interpretation> all = new LinkedHashMap<>();
        root.map().forEach((key, node) -> {
            node.only("articles", "es", "en", "first", "second");
            List<Phrase> alternatives = node.has("first") || node.has("second")
                    ? List.of(
                            node.require("first").onlyPhrase(),
                            node.require("second").onlyPhrase())
                    : List.of();
            all.put(key, new Interpretation(key, node.get("articles").texts(), node.phrase(), alternatives));
        });
        return all;
    }
}
