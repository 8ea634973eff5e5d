package dev.plomada.schedule;

import dev.plomada.text.Names;
import dev.plomada.yaml.Yaml;
import dev.plomada.yaml.YamlNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Adapts an office's own layout to the schedule format: its names, its units, its words and what it leaves unsaid. */
public final class Mapping {
    public static final Mapping NONE = new Mapping(Map.of());

    private static final String VERSION = "1";

    private final Map<String, YamlNode> sheets;

    private Mapping(Map<String, YamlNode> sheets) {
        this.sheets = sheets;
    }

    /** Throws {@link Defects} for a file that is not a mapping. */
    public static Mapping read(Path file) {
        return of(Yaml.read(file));
    }

    public static Mapping of(YamlNode root) {
        root.only("version", "sheets");
        if (root.has("version") && !root.get("version").text().equals(VERSION)) {
            throw root.get("version")
                    .error(
                            "este programa lee la versión {0} de las equivalencias.",
                            "this program reads version {0} of mappings.", VERSION);
        }
        root.require("sheets").map().values().forEach(sheet -> sheet.only("is", "columns", "values", "constants"));
        return new Mapping(root.get("sheets").map());
    }

    /** What it says of each of the office's sheets, by name. Unless strict, names that the schema lacks are passed over. */
    Map<String, SheetMapping> resolve(SheetNames names, boolean strict) {
        Map<String, SheetMapping> resolved = new LinkedHashMap<>();
        sheets.forEach((name, node) -> {
            String target = node.has("is") ? node.get("is").text() : name;
            Optional<HeaderNames> sheet = names.exactly(target);
            if (sheet.isPresent()) {
                resolved.put(Names.key(name), SheetMapping.read(node, sheet.get(), strict));
            } else if (strict) {
                throw node.error(
                        "{0} no es una hoja del formato.{1}",
                        "{0} is not a sheet of the format.{1}", Names.quote(target), names.suggestion(target));
            }
        });
        return resolved;
    }
}
