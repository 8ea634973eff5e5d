package dev.plomada.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Workbooks to test with: saved ones, ones that POI writes, and ones written out as XML. */
final class Samples {
    static final String SHEET = "xl/worksheets/sheet1.xml";
    static final String STRINGS = "xl/sharedStrings.xml";
    static final String STYLES = "xl/styles.xml";
    static final String WORKBOOK = "xl/workbook.xml";
    private static final String TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private final Map<String, Part> parts = new LinkedHashMap<>();

    private record Part(String head, int count, IntFunction<String> item, String tail) {}

    /** A workbook whose one sheet, Muros, has these rows. */
    static Samples withRows(String rows) {
        return new Samples()
                .part("_rels/.rels", "<Relationships>" + relation("a", "officeDocument", WORKBOOK) + "</Relationships>")
                .part(WORKBOOK, "<workbook><sheets><sheet name='Muros' r:id='s1'/></sheets></workbook>")
                .part(
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships>" + relation("s1", "worksheet", "worksheets/sheet1.xml")
                                + relation("s2", "worksheet", "/xl/worksheets/sheet2.xml")
                                + relation("chart", "chartsheet", "chartsheets/sheet1.xml")
                                + relation("t", "sharedStrings", "sharedStrings.xml")
                                + relation("y", "styles", "../xl/styles.xml") + "</Relationships>")
                .part(STYLES, "<styleSheet><cellXfs><xf/><xf numFmtId='20'/></cellXfs></styleSheet>")
                .part(SHEET, "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }

    static Samples withRows(int count, IntFunction<String> row) {
        return withRows("").part(SHEET, "<worksheet><sheetData>", count, row, "</sheetData></worksheet>");
    }

    static String relation(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + TYPES + "/" + type + "' Target='" + target + "'/>";
    }

    Samples part(String name, String xml) {
        return part(name, xml, 0, i -> "", "");
    }

    Samples part(String name, String head, int count, IntFunction<String> item, String tail) {
        parts.put(name, new Part(head, count, item, tail));
        return this;
    }

    byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Part> entry : parts.entrySet()) {
                Part part = entry.getValue();
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                StringBuilder text = new StringBuilder(part.head());
                for (int i = 0; i < part.count(); i++) {
                    if (text.append(part.item().apply(i)).length() > 100_000) {
                        zip.write(utf8(text.toString()));
                        text.setLength(0);
                    }
                }
                zip.write(utf8(text + part.tail()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    Book open() {
        return Books.open("obra.xlsx", bytes());
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] saved(String name) {
        try (InputStream in = Samples.class.getResourceAsStream("/saved/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] written(String extension, Consumer<Workbook> filler) {
        try (Workbook workbook = extension.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook()) {
            filler.accept(workbook);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first sheet's cells, each as in {@code B2 NUMBER 0.18}. */
    static List<String> cells(Book book) {
        return cells(book.sheets().get(0));
    }

    static List<String> cells(Grid grid) {
        List<String> cells = new ArrayList<>();
        for (GridRow row : grid.rows()) {
            for (int column = 0; column < row.width(); column++) {
                Cell cell = row.cell(column);
                if (cell != null) {
                    cells.add(new CellRef("", row.index(), column).address() + " " + cell.kind() + " " + cell.text());
                }
            }
        }
        return cells;
    }
}
