package dev.plomada.schema;

import dev.plomada.yaml.Yaml;
import dev.plomada.yaml.YamlNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The sheets and columns of a schedule: the built-in ones, and those that packs add. */
public final class Schema {
    private static final String RESOURCE = "workbook.yaml";

    private final YamlNode declaration;
    private final Map<String, SheetSpec> sheets;

    private Schema(YamlNode declaration, UnitSystem units) {
        this.declaration = declaration;
        this.sheets = SheetDeclarations.read(declaration, units);
    }

    public static Schema builtIn() {
        return BuiltIn.SCHEMA;
    }

    /** This schema with a pack's declarations laid over it, sheet by sheet and column by column. */
    public Schema with(YamlNode additions, UnitSystem units) {
        Map<String, YamlNode> merged = new LinkedHashMap<>(declaration.map());
        additions.map().forEach((key, added) -> {
            YamlNode sheet = declaration.get(key);
            Map<String, YamlNode> columns =
                    new LinkedHashMap<>(sheet.get("columns").map());
            added.get("columns").map().forEach((name, column) -> columns.merge(name, column, Schema::amended));
            YamlNode allColumns = YamlNode.ofEntries(added.file(), added.line(), columns);
            merged.put(
                    key,
                    amended(sheet, added)
                            .with(YamlNode.ofEntries(added.file(), added.line(), Map.of("columns", allColumns))));
        });
        return new Schema(YamlNode.ofEntries(additions.file(), additions.line(), merged), units);
    }

    /** A sheet or a column that is renamed, or given more aliases, still answers to all that it did. */
    private static YamlNode amended(YamlNode original, YamlNode changes) {
        List<YamlNode> aliases = new ArrayList<>(original.get("aliases").list());
        Stream.of(changes.get("aliases"), original.get("es"), original.get("en"))
                .forEach(names -> aliases.addAll(names.list()));
        YamlNode all = YamlNode.ofItems(changes.file(), changes.line(), aliases);
        return original.with(changes).with(YamlNode.ofEntries(changes.file(), changes.line(), Map.of("aliases", all)));
    }

    public Collection<SheetSpec> sheets() {
        return sheets.values();
    }

    public SheetSpec sheet(String key) {
        return Objects.requireNonNull(sheets.get(key), key);
    }

    public Optional<SheetSpec> find(String key) {
        return Optional.ofNullable(sheets.get(key));
    }

    private static final class BuiltIn {
        static final Schema SCHEMA = load();

        private static Schema load() {
            try (InputStream in = Objects.requireNonNull(Schema.class.getResourceAsStream(RESOURCE))) {
                return new Schema(Yaml.parse(RESOURCE, in.readAllBytes()), UnitSystem.N_MM);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
