package dev.plomada;

import dev.plomada.model.Schedule;
import dev.plomada.report.Report;
import dev.plomada.sheet.Book;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A report with the cells and the facts that it was made from. Either is null if the check did not get that far.
 *
 * @param content gives the file's bytes, reading them again if need be; none for a folder, or a file that is gone
 */
public record Inspection(
        Report report, @Nullable Book book, @Nullable Schedule schedule, Supplier<byte[]> content) {
    static final Supplier<byte[]> NO_FILE = () -> new byte[0];

    /** The report alone, which holds on to nothing of the workbook. */
    public static Inspection of(Report report) {
        return new Inspection(report, null, null, NO_FILE);
    }
}
