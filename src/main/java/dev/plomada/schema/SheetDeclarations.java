package dev.plomada.schema;

import dev.plomada.text.Names;
import dev.plomada.yaml.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the declarations of sheets and checks that they fit together. */
final class SheetDeclarations {
    private SheetDeclarations() {}

    static Map<String, SheetSpec> read(YamlNode root, UnitSystem units) {
        Map<String, SheetSpec> sheets = new LinkedHashMap<>();
        root.map().forEach((key, node) -> sheets.put(key, sheet(key, node, units)));
        for (SheetSpec sheet : sheets.values()) {
            YamlNode node = root.get(sheet.key());
            if (!sheet.isForm()) {
                addGroup(Objects.requireNonNull(sheets.get(SheetSpec.PROJECT)), sheet.group(), sheet, node);
            }
            Map<String, String> headers = new HashMap<>();
            for (ColumnSpec column : sheet.columns().values()) {
                YamlNode declared = node.get("columns").get(column.key());
                checkSiblings(sheet, column, declared);
                checkHeaders(column, headers, declared);
                for (String target : column.link().sheets()) {
                    SheetSpec referred = sheets.get(target);
                    if (referred == null || !referred.columns().containsKey(SheetSpec.ID)) {
                        throw declared.error(
                                "no hay una hoja {0} con columna id.",
                                "there is no sheet {0} with an id column.", Names.quote(target));
                    }
                    addGroup(referred, column.link().back(), sheet, declared);
                }
            }
        }
        return sheets;
    }

    private static SheetSpec sheet(String key, YamlNode node, UnitSystem units) {
        node.only(
                "es",
                "en",
                "element",
                "aliases",
                "group",
                "repeatsAcross",
                "everyday",
                "optional",
                "topic",
                "help",
                "columns");
        ColumnDeclarations.checkKey(key, node);
        String group = node.has("group") ? node.get("group").text() : key + "s";
        Map<String, ColumnSpec> columns = new LinkedHashMap<>();
        node.require("columns")
                .map()
                .forEach((name, column) ->
                        columns.put(name, ColumnDeclarations.read(columns.size(), name, column, group, units)));
        if (!node.get("repeatsAcross").isEmpty()
                && !columns.containsKey(node.get("repeatsAcross").text())) {
            throw node.get("repeatsAcross").error("no hay tal columna.", "there is no such column.");
        }
        return new SheetSpec(
                key,
                node.phrase(),
                node.has("element") ? node.get("element").onlyPhrase() : node.phrase(),
                node.get("aliases").texts(),
                group,
                node.get("repeatsAcross").text(),
                node.get("everyday").flag(true),
                node.get("optional").flag(true),
                node.has("topic") ? node.get("topic").choice(Topic.class) : null,
                node.get("help").onlyPhrase(),
                columns,
                new LinkedHashMap<>());
    }

    private static void addGroup(SheetSpec owner, String name, SheetSpec members, YamlNode place) {
        String earlier = owner.groups().put(name, members.key());
        if (owner.columns().containsKey(name) || (earlier != null && !earlier.equals(members.key()))) {
            throw place.error(
                    "{0} ya nombra otra cosa en {1}.",
                    "{0} already names something else in {1}.", Names.quote(name), owner.factName());
        }
    }

    private static void checkSiblings(SheetSpec sheet, ColumnSpec column, YamlNode place) {
        CellRules rules = column.cellRules();
        List<String> siblings = new ArrayList<>(rules.noneWhen().keySet());
        siblings.addAll(List.of(rules.noneIfFilled(), rules.spillsTo(), rules.sharesCell()));
        for (String sibling : siblings) {
            if (!sibling.isEmpty() && !sheet.columns().containsKey(sibling)) {
                throw place.error(
                        "la hoja no tiene la columna {0}.", "the sheet has no column {0}.", Names.quote(sibling));
            }
        }
    }

    private static void checkHeaders(ColumnSpec column, Map<String, String> headers, YamlNode place) {
        List<String> names =
                new ArrayList<>(List.of(column.name().es(), column.name().en()));
        names.addAll(column.aliases());
        names.addAll(column.assumed());
        for (String name : names) {
            String earlier = headers.put(Names.key(name), column.key());
            if (earlier != null && !earlier.equals(column.key())) {
                throw place.error(
                        "el encabezado {0} ya es de la columna {1}.",
                        "the header {0} already belongs to column {1}.", Names.quote(name), earlier);
            }
        }
    }
}
