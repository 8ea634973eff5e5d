package dev.plomada.engine.compile;

import dev.plomada.engine.compile.Type.Kind;
import dev.plomada.engine.logic.Parts;
import dev.plomada.model.Element;
import dev.plomada.model.Value;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Schema;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles a dot: checks that the field exists, and reaches it through the fact's own accessor where Java has one. */
final class Fields {
    private final Schema schema;
    private final Set<String> anyName = new TreeSet<>();

    /** The free names are those that rules give to the fields of their own entries. */
    Fields(Schema schema, Set<String> freeNames) {
        this.schema = schema;
        anyName.addAll(freeNames);
        Stream.of(Parts.OF_BARS, Parts.OF_SECTION, Parts.OF_MIX, List.of("depth"))
                .forEach(anyName::addAll);
        for (SheetSpec sheet : schema.sheets()) {
            anyName.addAll(namesOf(sheet));
            sheet.columns().values().forEach(column -> anyName.addAll(attributesOf(column)));
        }
    }

    Code get(Code owner, String name, Place place, Scope scope) {
        Type type = owner.type();
        Collection<String> names = namesOf(type);
        if (!names.contains(name)) {
            Phrase what = type.kind() == Kind.ELEMENT
                    ? Phrase.same(
                            type.sheets().stream().map(SheetSpec::factName).collect(Collectors.joining("/")))
                    : type.kind().label();
            throw place.error(
                    "{0} no tiene el dato {1}.{2}",
                    "{0} has no field {1}.{2}",
                    what,
                    Names.quote(name),
                    Names.suggestion(keyOfHeader(type, name), names));
        }
        String general = "Parts.get(" + owner.java() + ", \"" + name + "\", f.units())";
        if (type.kind() != Kind.ELEMENT) {
            return new Code(
                    general,
                    type.kind() == Kind.ANYTHING
                            ? Type.ANYTHING
                            : Parts.YES_OR_NO.contains(name) ? Type.TRUTH : Type.NUMBER);
        }
        Type result = typeOf(type.sheets(), name, scope.usage);
        Class<?> fact = Element.typeOf(type.sheets().get(0).key());
        if (type.sheets().size() > 1 || !hasAccessor(fact, name)) {
            return new Code(general, result);
        }
        String held = scope.temporary();
        return new Code(
                "(Values.isUnknown(%s = %s) ? %s : Values.content(%s, %s.class).%s())"
                        .formatted(held, owner.java(), held, held, fact.getName(), name),
                result);
    }

    /** Someone who writes the header that the workbook shows is pointed to that column's key. */
    private static String keyOfHeader(Type type, String name) {
        return type.sheets().stream()
                .flatMap(sheet -> sheet.columns().values().stream())
                .filter(column -> Names.key(column.name().es()).equals(Names.key(name)))
                .map(ColumnSpec::key)
                .findFirst()
                .orElse(name);
    }

    private Type typeOf(List<SheetSpec> sheets, String name, Usage usage) {
        Type result = null;
        for (SheetSpec sheet : sheets) {
            ColumnSpec column = sheet.columns().get(name);
            String members = sheet.groups().get(name);
            if (column != null) {
                usage.inputs.add(sheet.key() + "."
                        + (column.hasOwnCell() ? name : column.cellRules().sharesCell()));
            }
            if (column != null || members != null) {
                Type here = column != null
                        ? Type.of(column, schema)
                        : Type.groupOf(Type.element(List.of(schema.sheet(Objects.requireNonNull(members)))));
                result = result == null
                        ? here
                        : result.kind() == Kind.CHOICE && here.kind() == Kind.CHOICE ? result : result.or(here);
            }
        }
        return Objects.requireNonNull(result);
    }

    private Collection<String> namesOf(Type type) {
        return switch (type.kind()) {
            case ANYTHING -> anyName;
            case ELEMENT ->
                type.sheets().stream().flatMap(sheet -> namesOf(sheet).stream()).toList();
            case BARS -> Parts.OF_BARS;
            case SECTION -> Parts.OF_SECTION;
            case MIX -> Parts.OF_MIX;
            case CHOICE -> attributesOf(Objects.requireNonNull(type.column()));
            default -> List.of();
        };
    }

    private static List<String> namesOf(SheetSpec sheet) {
        return Stream.concat(sheet.columns().keySet().stream(), sheet.groups().keySet().stream())
                .toList();
    }

    private static List<String> attributesOf(ColumnSpec column) {
        return column.choices().stream()
                .flatMap(choice -> choice.attributes().keySet().stream())
                .distinct()
                .toList();
    }

    private static boolean hasAccessor(Class<?> fact, String name) {
        return Arrays.stream(fact.getMethods())
                .anyMatch(method -> method.getName().equals(name)
                        && method.getParameterCount() == 0
                        && method.getReturnType() == Value.class);
    }
}
