package dev.plomada.schedule;

import dev.plomada.sheet.CellRef;
import dev.plomada.text.Phrase;
import org.jspecify.annotations.Nullable;

/** Something to tell the user about how their workbook was read. One about the whole workbook has no cell. */
public record Remark(@Nullable CellRef cell, Phrase message) {}
