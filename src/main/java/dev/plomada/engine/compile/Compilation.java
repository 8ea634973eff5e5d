package dev.plomada.engine.compile;

import dev.plomada.engine.pack.Pack;
import dev.plomada.schema.Schema;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Names;
import dev.plomada.yaml.Defect;
import dev.plomada.yaml.Defects;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the parts of the compiler share while they compile one pack. */
final class Compilation {
    private final Pack pack;
    private final Fields fields;
    private final Syntax syntax = new Syntax();
    private final Constants constants = new Constants();
    private final Set<Defect> defects;
    private @Nullable Functions functions;

    Compilation(Pack pack, Set<String> entryFields, Set<Defect> defects) {
        this.pack = pack;
        this.fields = new Fields(pack.schema(), entryFields);
        this.defects = defects;
    }

    Pack pack() {
        return pack;
    }

    Schema schema() {
        return pack.schema();
    }

    Fields fields() {
        return fields;
    }

    Syntax syntax() {
        return syntax;
    }

    Constants constants() {
        return constants;
    }

    Functions functions() {
        if (functions == null) {
            functions = new Functions(this);
        }
        return functions;
    }

    /** Goes on after a mistake, so that one run shows them all. */
    void attempt(Runnable work) {
        try {
            work.run();
        } catch (Defects found) {
            defects.addAll(found.all());
        }
    }

    /** The sheets whose rows go by this name in rule files. */
    List<SheetSpec> sheetsOf(String factName, Place place) {
        return factName.equals("Member")
                ? SheetSpec.MEMBERS.stream().map(schema()::sheet).toList()
                : List.of(sheetOf(factName, place));
    }

    private SheetSpec sheetOf(String factName, Place place) {
        return schema().sheets().stream()
                .filter(sheet -> sheet.factName().equals(factName))
                .findFirst()
                .orElseThrow(() -> place.error(
                        "no hay filas de tipo {0}.{1}",
                        "there are no rows of type {0}.{1}",
                        Names.quote(factName),
                        Names.suggestion(
                                factName,
                                schema().sheets().stream()
                                        .map(SheetSpec::factName)
                                        .toList())));
    }
}
