package dev.plomada.schedule;

import dev.plomada.schema.Schema;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Knows every name that the sheets of a schema go by. */
final class SheetNames {
    private static final int SHORTEST_MISSPELT = 6;

    private final List<HeaderNames> sheets = new ArrayList<>();
    private final Map<String, HeaderNames> byKey = new LinkedHashMap<>();

    SheetNames(Schema schema) {
        for (SheetSpec spec : schema.sheets()) {
            HeaderNames sheet = new HeaderNames(spec);
            sheets.add(sheet);
            byKey.putIfAbsent(Names.key(spec.name().es()), sheet);
            byKey.putIfAbsent(Names.key(spec.name().en()), sheet);
        }
        for (HeaderNames sheet : sheets) {
            SheetSpec spec = sheet.spec();
            Stream.concat(
                            Stream.of(
                                    spec.key(),
                                    spec.element().es(),
                                    spec.element().en()),
                            spec.aliases().stream())
                    .forEach(name -> byKey.putIfAbsent(Names.key(name), sheet));
        }
    }

    List<HeaderNames> all() {
        return sheets;
    }

    Optional<HeaderNames> exactly(String name) {
        return Optional.ofNullable(byKey.get(Names.key(name)));
    }

    /** The sheets that a name such as "Planilla de muros PB" or "Colunmas" may stand for. */
    List<HeaderNames> resembling(String name) {
        Set<HeaderNames> found = new LinkedHashSet<>();
        for (String word : Names.withoutAccents(name).split("[^a-z]+", -1)) {
            exactly(word).ifPresent(found::add);
        }
        byKey.forEach((key, sheet) -> {
            if (key.length() >= SHORTEST_MISSPELT - 1
                    && Names.distance(name, key) <= (key.length() < SHORTEST_MISSPELT ? 1 : 2)) {
                found.add(sheet);
            }
        });
        return List.copyOf(found);
    }

    Phrase suggestion(String name) {
        return Names.suggestion(
                name,
                sheets.stream()
                        .flatMap(sheet -> Stream.of(
                                sheet.spec().name().es(), sheet.spec().name().en()))
                        .toList());
    }
}
