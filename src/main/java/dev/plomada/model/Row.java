package dev.plomada.model;

import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.SheetSpec;
import dev.plomada.schema.UnitSystem;
import dev.plomada.sheet.CellRef;

/**
 * What was read for one element, in newtons and millimetres.
 *
 * @param id the element's ID, or a name made from its place when it has none
 * @param position its place among the rows of its kind, from zero
 */
public record Row(SheetSpec sheet, String id, int position, UnitSystem units, Source source) {

    /** The content of a row, kept by whoever read it. */
    public interface Source {
        /**
         * A {@link Gap.Kind}, or by the column's kind a Double, String, Boolean, Choice, Bars, Section, Mix or
         * Element.
         */
        Object content(ColumnSpec column);

        /** The cell of a column; the row's own cell when the sheet lacks the column. */
        CellRef cell(ColumnSpec column);

        CellRef cell();

        Group group(String name);
    }
}
