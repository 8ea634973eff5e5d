package dev.plomada;

import dev.plomada.model.Schedule;
import dev.plomada.report.Report;
import dev.plomada.sheet.Book;
import org.jspecify.annotations.Nullable;

/** A report with the cells and the facts that it was made from. Either is null if the check did not get that far. */
public record Inspection(
        Report report, @Nullable Book book, @Nullable Schedule schedule) {}
