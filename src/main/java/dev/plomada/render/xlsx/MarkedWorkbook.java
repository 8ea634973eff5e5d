package dev.plomada.render.xlsx;

import dev.plomada.Inspection;
import dev.plomada.report.Report;
import dev.plomada.sheet.Book;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A copy of the user's workbook with the offending cells marked and a sheet of findings. It is made in memory. */
public final class MarkedWorkbook {
    private MarkedWorkbook() {}

    public static void write(Inspection inspection, OutputStream stream) throws IOException {
        Report report = inspection.report();
        Book book = inspection.book();
        Collection<Mark> marks = Mark.of(report);
        Optional<XSSFWorkbook> own = book == null
                ? Optional.empty()
                : Originals.load(book, inspection.content().get()).flatMap(loaded -> marked(loaded, marks));
        OutputStream out = new KeptOpen(stream);
        if (own.isEmpty()) {
            PlainCopy.write(report, book, marks, out);
            return;
        }
        try (XSSFWorkbook workbook = own.get()) {
            new FindingsSheet(report, workbook, name -> name).write(marks.size(), false);
            workbook.write(out);
        }
    }

    /** Empty when POI, which reads some parts only now, cannot make sense of one. */
    private static Optional<XSSFWorkbook> marked(XSSFWorkbook workbook, Collection<Mark> marks) {
        try {
            Marker marker = new Marker(workbook);
            for (int i = workbook.getNumberOfSheets() - 1; i >= 0; i--) {
                if (FindingsSheet.isOne(workbook.getSheetName(i))) {
                    workbook.removeSheetAt(i);
                } else {
                    marker.clear(workbook.getSheetAt(i));
                }
            }
            for (Mark mark : marks) {
                XSSFSheet sheet = workbook.getSheet(mark.cell().sheet());
                if (sheet != null) {
                    marker.mark(
                            Marker.cellAt(sheet, mark.cell().row(), mark.cell().column()), mark);
                }
            }
            return Optional.of(workbook);
        } catch (RuntimeException unusual) {
            return Optional.empty();
        }
    }

    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
