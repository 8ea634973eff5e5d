package dev.plomada.render.xlsx;

import dev.plomada.report.Report;
import dev.plomada.sheet.Book;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.Grid;
import dev.plomada.sheet.GridRow;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.jspecify.annotations.Nullable;

/** The marked copy made from the values that were read, for CSV files and for workbooks too large to load whole. */
final class PlainCopy {
    private static final int COLUMN_WIDTH = 16;
    private static final int LONGEST_STEM = 26;

    private final StreamedWorkbook workbook;
    private final Marker marker;
    private final Map<String, CellStyle> formats = new HashMap<>();
    private final Map<String, String> sheetNames = new HashMap<>();

    private PlainCopy(StreamedWorkbook workbook) {
        this.workbook = workbook;
        this.marker = new Marker(workbook.getXSSFWorkbook());
    }

    /** With no book, the findings sheet alone says why. */
    static void write(Report report, @Nullable Book book, Collection<Mark> marks, OutputStream out) throws IOException {
        try (StreamedWorkbook workbook = new StreamedWorkbook()) {
            PlainCopy copy = new PlainCopy(workbook);
            for (Grid grid : book == null ? List.<Grid>of() : book.sheets()) {
                if (!FindingsSheet.isOne(grid.name())) {
                    copy.sheet(grid, marks);
                }
            }
            new FindingsSheet(report, workbook, name -> copy.sheetNames.getOrDefault(name, ""))
                    .write(marks.size(), book != null);
            workbook.writeAvoidingTempFiles(out);
        }
    }

    private void sheet(Grid grid, Collection<Mark> marks) {
        Sheet sheet = workbook.createSheet(freeName(grid.name()));
        sheetNames.put(grid.name(), sheet.getSheetName());
        sheet.setDefaultColumnWidth(COLUMN_WIDTH);
        grid.merges()
                .forEach(block -> sheet.addMergedRegionUnsafe(new CellRangeAddress(
                        block.firstRow(), block.lastRow(), block.firstColumn(), block.lastColumn())));
        NavigableMap<Integer, List<Mark>> pending = new TreeMap<>();
        for (Mark mark : marks) {
            if (mark.cell().sheet().equals(grid.name())) {
                pending.computeIfAbsent(mark.cell().row(), row -> new ArrayList<>())
                        .add(mark);
            }
        }
        for (GridRow values : grid.rows()) {
            markRows(sheet, pending.headMap(values.index(), false));
            Row row = sheet.createRow(values.index());
            row.setZeroHeight(values.hidden());
            for (int column = 0; column < values.width(); column++) {
                Cell value = values.cell(column);
                if (value != null) {
                    put(value, row.createCell(column));
                }
            }
        }
        markRows(sheet, pending);
    }

    private void markRows(Sheet sheet, Map<Integer, List<Mark>> rows) {
        rows.forEach((index, marks) -> {
            Row row = sheet.getRow(index) == null ? sheet.createRow(index) : sheet.getRow(index);
            marks.forEach(mark ->
                    marker.mark(row.getCell(mark.cell().column(), Row.MissingCellPolicy.CREATE_NULL_AS_BLANK), mark));
        });
        rows.clear();
    }

    private void put(Cell value, org.apache.poi.ss.usermodel.Cell cell) {
        switch (value.kind()) {
            case TEXT -> {
                cell.setCellValue(value.text());
                // In a cell formatted as text, "=…" does not turn into a formula even when it is edited.
                cell.setCellStyle(format("@"));
            }
            case BOOLEAN -> cell.setCellValue(Boolean.parseBoolean(value.text()));
            case ERROR -> cell.setCellErrorValue(FormulaError.NA.getCode());
            case NUMBER -> cell.setCellValue(value.number());
            case PERCENT -> number(value, cell, "0.0#%");
            case DATE -> number(value, cell, "yyyy-mm-dd");
            case TIME -> number(value, cell, value.text().matches(".*:.*:.*") ? "[h]:mm:ss" : "[h]:mm");
        }
    }

    private void number(Cell value, org.apache.poi.ss.usermodel.Cell cell, String pattern) {
        cell.setCellValue(value.number());
        cell.setCellStyle(format(pattern));
    }

    private CellStyle format(String pattern) {
        return formats.computeIfAbsent(pattern, unused -> {
            CellStyle style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(pattern));
            return style;
        });
    }

    private String freeName(String wanted) {
        String safe = WorkbookUtil.createSafeSheetName(wanted);
        String name = safe;
        for (int number = 2; workbook.getSheet(name) != null; number++) {
            name = safe.substring(0, Math.min(safe.length(), LONGEST_STEM)) + " " + number;
        }
        return name;
    }
}
