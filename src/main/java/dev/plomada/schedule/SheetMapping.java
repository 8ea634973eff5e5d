package dev.plomada.schedule;

import dev.plomada.schema.Unit;
import dev.plomada.text.Names;
import dev.plomada.yaml.YamlNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping says of one sheet.
 *
 * @param headers the header of the format that each of the office's stands for; empty text for one to ignore
 * @param values by column key, the value that each of the office's words stands for
 * @param constants by column key, the value of a column that the office's sheet lacks
 */
record SheetMapping(
        HeaderNames sheet,
        Map<String, String> headers,
        Map<String, Map<String, String>> values,
        Map<String, Constant> constants) {
    private static final Set<String> IGNORE = Set.of("", "ignore", "ignorar");

    record Constant(String text, @Nullable Unit unit) {}

    static SheetMapping none(HeaderNames sheet) {
        return new SheetMapping(sheet, Map.of(), Map.of(), Map.of());
    }

    static SheetMapping read(YamlNode node, HeaderNames sheet, boolean strict) {
        SheetMapping mapping = new SheetMapping(sheet, new HashMap<>(), new HashMap<>(), new LinkedHashMap<>());
        node.get("columns").map().forEach((office, target) -> {
            boolean ignored = IGNORE.contains(Names.key(target.text()));
            if (ignored || find(sheet, target.text(), target, strict).isPresent()) {
                mapping.headers.put(HeaderNames.mappingKey(office), ignored ? "" : target.text());
            }
        });
        node.get("values").map().forEach((name, words) -> {
            String header = mapping.headers.getOrDefault(HeaderNames.mappingKey(name), name);
            find(sheet, header, words, strict).ifPresent(match -> {
                Map<String, String> synonyms =
                        mapping.values.computeIfAbsent(match.column().key(), key -> new HashMap<>());
                words.map().forEach((office, value) -> synonyms.put(valueKey(office), value.text()));
            });
        });
        node.get("constants")
                .map()
                .forEach((name, value) -> find(sheet, name, value, strict)
                        .ifPresent(match ->
                                mapping.constants.put(match.column().key(), new Constant(value.text(), match.unit()))));
        return mapping;
    }

    /** Punctuation counts here, since 1.5 and 15 are different values. */
    static String valueKey(String text) {
        return Names.withoutAccents(Names.tidy(text));
    }

    /** The column that a header of the office's sheet stands for. */
    Optional<HeaderMatch> match(String header) {
        String mapped = mapped(header);
        if (mapped == null) {
            return sheet.match(header);
        }
        Unit written = HeaderText.of(header).unit();
        return sheet.match(mapped).map(match -> match.mapped(written));
    }

    boolean ignores(String header) {
        return "".equals(mapped(header));
    }

    private @Nullable String mapped(String header) {
        if (headers.isEmpty()) {
            return null;
        }
        String whole = headers.get(HeaderNames.mappingKey(header));
        return whole != null
                ? whole
                : headers.get(HeaderNames.mappingKey(HeaderText.of(header).name()));
    }

    private static Optional<HeaderMatch> find(HeaderNames sheet, String header, YamlNode place, boolean strict) {
        Optional<HeaderMatch> match =
                sheet.match(header).filter(found -> found.badUnit().isEmpty());
        if (match.isEmpty() && strict) {
            throw place.error(
                    "{0} no es una columna de {1}, o su unidad no corresponde.{2}",
                    "{0} is not a column of {1}, or its unit does not suit it.{2}",
                    Names.quote(header),
                    sheet.spec().name(),
                    sheet.suggestion(header));
        }
        return match;
    }
}
