package dev.plomada.sheet;

import dev.plomada.text.Phrase;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Works out pending formulas with POI. It knows no other workbook, so a formula that needs one stays an error. */
final class Evaluation {
    /** A loaded workbook is large, so only one is held at a time. */
    private static final Object ONE_AT_A_TIME = new Object();

    /** More than ordinary cells need to fill {@link Limits#FORMULA_BYTES}; POI makes objects of each. */
    private static final int MOST_ELEMENTS = 1_200_000;

    private final Workbook workbook;
    private final FormulaEvaluator evaluator;
    private final CellPool pool;
    private final long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Limits.FORMULA_SECONDS);

    private interface Loader {
        Workbook load() throws IOException;
    }

    private Evaluation(Workbook workbook, CellPool pool) {
        this.workbook = workbook;
        this.evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        this.pool = pool;
    }

    static Book ofXlsx(Book book, Archive archive, CellPool pool) {
        return complete(book, pool, () -> new XSSFWorkbook(new ByteArrayInputStream(repack(archive))));
    }

    static Book ofXls(Book book, byte[] content, CellPool pool) {
        return content.length > Limits.FORMULA_BYTES
                ? unevaluated(book)
                : complete(book, pool, () -> new HSSFWorkbook(new ByteArrayInputStream(content)));
    }

    private static Book complete(Book book, CellPool pool, Loader loader) {
        synchronized (ONE_AT_A_TIME) {
            try (Workbook workbook = loader.load()) {
                Evaluation evaluation = new Evaluation(workbook, pool);
                List<Grid> grids = book.sheets().stream().map(evaluation::grid).toList();
                return new Book(book.name(), book.sha256(), grids, book.problems());
            } catch (Budget.Exceeded e) {
                throw e;
            } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
                // A short formula can ask for any amount of memory, all of which is let go here.
                return unevaluated(book);
            }
        }
    }

    private static Book unevaluated(Book book) {
        List<Phrase> problems = new ArrayList<>(book.problems());
        problems.add(Phrase.of(
                "{0} tiene fórmulas sin resultado que no se pudieron calcular: ábralo en Excel y vuelva a guardarlo.",
                "{0} has formulas with no result that could not be worked out: open it in Excel and save it again.",
                book.name()));
        return new Book(book.name(), book.sha256(), book.sheets(), List.copyOf(problems));
    }

    private Grid grid(Grid grid) {
        Sheet sheet = workbook.getSheet(grid.name());
        List<GridRow> rows = new ArrayList<>();
        for (GridRow row : grid.rows()) {
            @Nullable Cell[] cells = new Cell[row.width()];
            for (int column = 0; column < cells.length; column++) {
                Cell cell = row.cell(column);
                boolean due = cell != null && Formulas.isPending(cell) && System.nanoTime() - deadline < 0;
                cells[column] = cell != null && due ? result(sheet, row.index(), column, cell) : cell;
            }
            if (GridBuilder.holdsSomething(cells)) {
                rows.add(new GridRow(row.index(), cells, row.hidden()));
            }
        }
        return new Grid(grid.name(), List.copyOf(rows), grid.merges(), grid.hidden());
    }

    private @Nullable Cell result(Sheet sheet, int row, int column, Cell pending) {
        String formula = pending.text();
        try {
            org.apache.poi.ss.usermodel.Cell source = sheet.getRow(row).getCell(column);
            formula = "=" + source.getCellFormula();
            CellValue value = evaluator.evaluate(source);
            CellStyle style = source.getCellStyle();
            return switch (value.getCellType()) {
                case NUMERIC -> pool.number(value.getNumberValue(), display(style));
                case STRING ->
                    value.getStringValue().length() > Limits.CELL_LENGTH
                            ? pool.error(formula)
                            : pool.text(value.getStringValue());
                case BOOLEAN -> CellPool.bool(value.getBooleanValue());
                default -> {
                    String code = FormulaError.forInt(value.getErrorValue()).getString();
                    yield pool.error(code.startsWith("#") ? code : formula);
                }
            };
        } catch (Budget.Exceeded e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            return pool.error(formula);
        }
    }

    private static Display display(@Nullable CellStyle style) {
        if (style == null) {
            return Display.NUMBER;
        }
        String pattern = style.getDataFormatString();
        return Display.of(style.getDataFormat(), pattern == null || pattern.startsWith("reserved") ? null : pattern);
    }

    /** A copy without pictures or macros, and uncompressed, since POI refuses parts that compress well. */
    private static byte[] repack(Archive archive) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        long bytes = 0;
        long elements = 0;
        try (ZipOutputStream zip = new ZipOutputStream(copy)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String name : archive.names()) {
                zip.putNextEntry(new ZipEntry(name));
                String lower = name.toLowerCase(Locale.ROOT);
                if (lower.endsWith("ml") || lower.endsWith(".rels")) {
                    bytes += archive.size(name);
                    if (bytes > Limits.FORMULA_BYTES) {
                        throw new IOException("too large to load");
                    }
                    try (InputStream in = archive.open(name)) {
                        byte[] xml = in.readAllBytes();
                        elements += countElements(xml);
                        zip.write(xml);
                    }
                }
            }
        }
        if (elements > MOST_ELEMENTS) {
            throw new IOException("too many elements to load");
        }
        return copy.toByteArray();
    }

    private static int countElements(byte[] xml) {
        int count = 0;
        for (int i = 1; i < xml.length; i++) {
            if (xml[i - 1] == '<' && xml[i] != '/') {
                count++;
            }
        }
        return count;
    }
}
