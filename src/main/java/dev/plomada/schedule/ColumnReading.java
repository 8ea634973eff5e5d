package dev.plomada.schedule;

import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.SheetSpec;
import dev.plomada.sheet.CellRef;
import dev.plomada.text.Phrase;

/** How one header was understood. */
public record ColumnReading(CellRef cell, String header, SheetSpec sheet, ColumnSpec column, Phrase meaning) {}
