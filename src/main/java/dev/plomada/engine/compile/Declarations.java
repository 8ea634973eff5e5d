package dev.plomada.engine.compile;

import dev.plomada.engine.pack.LedgerEntry;
import dev.plomada.engine.pack.Pack;
import dev.plomada.engine.pack.PackFiles;
import dev.plomada.schema.Choice;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Schema;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Names;
import dev.plomada.yaml.YamlNode;
import java.util.List;

/** Checks what a pack's YAML files say of sheets and columns, so that nothing in them is silently passed over. */
final class Declarations {
    private Declarations() {}

    static void check(Pack pack) {
        Schema schema = pack.schema();
        checkManifest(pack);
        pack.interpretations();
        for (LedgerEntry entry : pack.ledger()) {
            entry.concerns()
                    .forEach((key, filter) -> filter.map()
                            .forEach((column, choices) ->
                                    checkChoices(column(schema, key + "." + column, filter), choices)));
            entry.concerns().forEach((key, filter) -> sheet(schema, key, filter));
        }
        pack.manifest().omittedFromTemplate().forEach(omitted -> sheetOrColumn(schema, omitted.text(), omitted));
        for (SheetSpec builtIn : Schema.builtIn().sheets()) {
            for (ColumnSpec column : builtIn.columns().values()) {
                if (schema.sheet(builtIn.key()).column(column.key()).kind() != column.kind()) {
                    throw pack.files()
                            .yaml(PackFiles.COLUMNS)
                            .get(builtIn.key())
                            .get("columns")
                            .get(column.key())
                            .error(
                                    "no se puede cambiar el kind de una columna del formato.",
                                    "the kind of a built-in column cannot be changed.");
                }
            }
        }
    }

    private static void checkManifest(Pack pack) {
        YamlNode units = pack.manifest().node().get("units");
        if (!units.isEmpty() && pack.manifest().units() != pack.units()) {
            throw units.error(
                    "un paquete usa las unidades del que extiende. Quite esta línea.",
                    "a pack uses the units of the one that it extends. Remove this line.");
        }
        List<String> inherited = pack.lineage().stream()
                .filter(member -> !member.equals(pack))
                .flatMap(member -> member.ledger().stream())
                .map(LedgerEntry::article)
                .toList();
        for (YamlNode article : pack.manifest().supersedesChecklist()) {
            if (!inherited.contains(article.text())) {
                throw article.error(
                        "el paquete extendido no tiene el artículo {0}. Vea «plomada rules coverage».",
                        "the extended pack has no article {0}. See «plomada rules coverage».",
                        Names.quote(article.text()));
            }
        }
    }

    private static void checkChoices(ColumnSpec column, YamlNode choices) {
        List<String> keys = column.choices().stream().map(Choice::key).toList();
        for (String choice : choices.texts()) {
            if (!keys.contains(choice)) {
                throw choices.error(
                        "{0} no es uno de: {1}.",
                        "{0} is not one of: {1}.", Names.quote(choice), String.join(", ", keys));
            }
        }
    }

    private static void sheetOrColumn(Schema schema, String name, YamlNode place) {
        if (name.contains(".")) {
            column(schema, name, place);
        } else {
            sheet(schema, name, place);
        }
    }

    private static SheetSpec sheet(Schema schema, String key, YamlNode place) {
        return schema.find(key)
                .orElseThrow(() -> place.error("no hay una hoja {0}.", "there is no sheet {0}.", Names.quote(key)));
    }

    private static ColumnSpec column(Schema schema, String name, YamlNode place) {
        String[] parts = name.split("\\.", 2);
        ColumnSpec column = sheet(schema, parts[0], place).columns().get(parts[parts.length - 1]);
        if (column == null) {
            throw place.error("no hay una columna {0}.", "there is no column {0}.", Names.quote(name));
        }
        return column;
    }
}
