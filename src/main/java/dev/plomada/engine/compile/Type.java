package dev.plomada.engine.compile;

import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Schema;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Phrase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an expression is known to be before it runs. It lets a misspelt field or choice be caught with its line.
 *
 * @param sheets for an element, the sheets that it may be from
 * @param column for a choice, its column
 * @param member for a group, what its members are
 */
record Type(
        Kind kind,
        List<SheetSpec> sheets,
        @Nullable ColumnSpec column,
        @Nullable Type member) {
    static final Type ANYTHING = of(Kind.ANYTHING);
    static final Type NUMBER = of(Kind.NUMBER);
    static final Type TRUTH = of(Kind.TRUTH);
    static final Type TEXT = of(Kind.TEXT);

    enum Kind {
        ANYTHING("un valor", "a value"),
        NUMBER("un número", "a number"),
        TRUTH("un sí o no", "a yes or no"),
        TEXT("un texto", "a text"),
        CHOICE("una opción de una lista", "a choice from a list"),
        BARS("una armadura", "bars"),
        SECTION("una sección", "a section"),
        MIX("una dosificación", "a mix"),
        ELEMENT("una fila de la planilla", "a row of the schedule"),
        GROUP("un grupo", "a group");

        private final String spanish;
        private final String english;

        Kind(String spanish, String english) {
            this.spanish = spanish;
            this.english = english;
        }

        Phrase label() {
            return new Phrase(spanish, english);
        }
    }

    static Type of(Kind kind) {
        return new Type(kind, List.of(), null, null);
    }

    static Type element(List<SheetSpec> sheets) {
        return new Type(Kind.ELEMENT, sheets, null, null);
    }

    static Type groupOf(Type member) {
        return new Type(Kind.GROUP, List.of(), null, member);
    }

    static Type of(ColumnSpec column, Schema schema) {
        return switch (column.kind()) {
            case ID, TEXT -> TEXT;
            case QUANTITY, COUNT -> NUMBER;
            case YES_NO -> TRUTH;
            case CHOICE -> new Type(Kind.CHOICE, List.of(), column, null);
            case REFERENCE ->
                element(column.link().sheets().stream().map(schema::sheet).toList());
            case BARS, WALL_BARS, STIRRUPS -> of(Kind.BARS);
            case SECTION -> of(Kind.SECTION);
            case MIX -> of(Kind.MIX);
        };
    }

    Type members() {
        return member == null ? ANYTHING : member;
    }

    boolean mayBe(Kind wanted) {
        return kind == Kind.ANYTHING || kind == wanted;
    }

    /** The type of something that may be either. */
    Type or(Type other) {
        if (kind != other.kind) {
            return ANYTHING;
        }
        if (kind == Kind.ELEMENT) {
            Map<String, SheetSpec> both = new LinkedHashMap<>();
            Stream.concat(sheets.stream(), other.sheets.stream()).forEach(sheet -> both.put(sheet.key(), sheet));
            return element(List.copyOf(both.values()));
        }
        return kind == Kind.GROUP
                ? groupOf(members().or(other.members()))
                : Objects.equals(column, other.column) ? this : ANYTHING;
    }
}
