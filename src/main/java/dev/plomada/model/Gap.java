package dev.plomada.model;

import dev.plomada.schema.Presence;
import dev.plomada.sheet.CellRef;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a schedule does not say.
 *
 * @param field the key of the column, or for {@link Kind#NO_ROWS} that of the sheet
 */
public record Gap(Kind kind, Element element, String field) {

    /** Why the value is not there. */
    public enum Kind {
        BLANK,
        /** The sheet lacks a column that it needs. */
        NO_COLUMN,
        /** The sheet lacks a column of optional detail. */
        NOT_STATED,
        UNREADABLE,
        /** The cell gives bars but not their spacing. */
        NO_SPACING,
        /** No row of another sheet refers to the element. */
        NO_ROWS
    }

    public boolean isDeferred() {
        return kind == Kind.NOT_STATED;
    }

    /** Whether this is an optional value that was left out, as opposed to one that is owed or was mistyped. */
    public boolean isLeftOut() {
        return isDeferred()
                || ((kind == Kind.BLANK || kind == Kind.NO_COLUMN)
                        && element.sheet().column(field).presence() == Presence.CLAIM);
    }

    public CellRef cell() {
        return kind == Kind.NO_ROWS ? element.cell() : element.cell(field);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gap gap && kind == gap.kind && element.equals(gap.element) && field.equals(gap.field);
    }

    @Override
    public int hashCode() {
        return element.hashCode() * 31 + field.hashCode();
    }
}
