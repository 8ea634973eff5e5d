package dev.plomada.yaml;

import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A text, a list or a map, with its place. An absent key reads as an empty node at its parent's line. */
public record YamlNode(String file, int line, String scalar, List<YamlNode> items, Map<String, YamlNode> entries) {

    public static YamlNode ofText(String file, int line, String text) {
        return new YamlNode(file, line, text, List.of(), Map.of());
    }

    public static YamlNode ofItems(String file, int line, List<YamlNode> items) {
        return new YamlNode(file, line, "", items, Map.of());
    }

    public static YamlNode ofEntries(String file, int line, Map<String, YamlNode> entries) {
        return new YamlNode(file, line, "", List.of(), entries);
    }

    public boolean isEmpty() {
        return scalar.isEmpty() && items.isEmpty() && entries.isEmpty();
    }

    public boolean has(String key) {
        return !get(key).isEmpty();
    }

    public YamlNode get(String key) {
        YamlNode value = map().get(key);
        return value == null ? ofText(file, line, "") : value;
    }

    public YamlNode require(String key) {
        if (!has(key)) {
            throw error("falta {0}.", "{0} is missing.", Names.quote(key));
        }
        return get(key);
    }

    public String text() {
        if (!items.isEmpty() || !entries.isEmpty()) {
            throw error("aquí va un solo valor, no una lista.", "a single value goes here, not a list.");
        }
        return scalar;
    }

    public Map<String, YamlNode> map() {
        if (!scalar.isEmpty() || !items.isEmpty()) {
            throw error("aquí van pares «nombre: valor».", "«name: value» pairs go here.");
        }
        return entries;
    }

    /** The items of a list; a single value counts as a list of one. */
    public List<YamlNode> list() {
        return items.isEmpty() && !isEmpty() ? List.of(this) : items;
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (YamlNode item : list()) {
            texts.add(item.text());
        }
        return texts;
    }

    public double number() {
        try {
            return new BigDecimal(text()).doubleValue();
        } catch (NumberFormatException e) {
            throw error(
                    "{0} no es un número con punto decimal.",
                    "{0} is not a number with a decimal point.", Names.quote(scalar));
        }
    }

    public boolean flag(boolean otherwise) {
        return switch (Names.key(text())) {
            case "" -> otherwise;
            case "true", "yes", "si" -> true;
            case "false", "no" -> false;
            default -> throw error("aquí va true o false.", "true or false goes here.");
        };
    }

    /** The constant that this text names, ignoring case and punctuation. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        List<String> names = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            if (Names.key(constant.name()).equals(Names.key(text()))) {
                return constant;
            }
            names.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        throw error("{0} no es uno de: {1}.", "{0} is not one of: {1}.", Names.quote(scalar), String.join(", ", names));
    }

    /** This node's {@code es} and {@code en}, or its one text for both. Either language stands in for the other. */
    public Phrase phrase() {
        if (entries.isEmpty()) {
            return Phrase.same(text());
        }
        String spanish = (has("en") && !has("es") ? get("en") : require("es")).text();
        return new Phrase(spanish, has("en") ? get("en").text() : spanish);
    }

    /** A phrase that stands alone in its map, where any other key is the trace of an unquoted comma. */
    public Phrase onlyPhrase() {
        return (entries.isEmpty() ? this : only("es", "en")).phrase();
    }

    /** Refuses any other key, so that a misspelt one is never ignored. */
    public YamlNode only(String... keys) {
        List<String> known = List.of(keys);
        for (Map.Entry<String, YamlNode> entry : map().entrySet()) {
            if (!known.contains(entry.getKey())) {
                throw entry.getValue()
                        .error(
                                "aquí no se admite {0}; se admite: {1}. Un texto con comas va entre comillas.",
                                "{0} is not allowed here; these are: {1}. A text with commas goes in quotes.",
                                Names.quote(entry.getKey()),
                                String.join(", ", known));
            }
        }
        return this;
    }

    /** This map with the other's entries laid over it. */
    public YamlNode with(YamlNode other) {
        Map<String, YamlNode> merged = new LinkedHashMap<>(map());
        merged.putAll(other.map());
        return ofEntries(other.file, other.line, merged);
    }

    public Defects error(String spanish, String english, Object... arguments) {
        return new Defects(file, line, Phrase.of(spanish, english, arguments));
    }
}
