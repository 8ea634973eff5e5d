package dev.plomada.render.xlsx;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.PaneInformation;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Turns an .xls workbook into an .xlsx one: values, formulas, cell formats, sizes, merged blocks and comments. */
final class XlsCopy {
    private static final int XLS_COLUMNS = 256;
    private static final int COMMENT_SIZE = 4;

    private final HSSFWorkbook old;
    private final XSSFWorkbook copy = new XSSFWorkbook();
    private final Map<Short, XSSFCellStyle> styles = new HashMap<>();

    XlsCopy(HSSFWorkbook old) {
        this.old = old;
    }

    XSSFWorkbook convert() {
        copy.getCTWorkbook()
                .getWorkbookPr()
                .setDate1904(old.getInternalWorkbook().isUsing1904DateWindowing());
        copy.setCellFormulaValidation(false);
        old.forEach(sheet -> copy.createSheet(sheet.getSheetName()));
        for (Name name : old.getAllNames()) {
            if (!name.isFunctionName()
                    && !name.isDeleted()
                    && !name.getNameName().startsWith("_")
                    && name.getRefersToFormula() != null) {
                Name same = copy.createName();
                same.setSheetIndex(name.getSheetIndex());
                same.setNameName(name.getNameName());
                same.setRefersToFormula(name.getRefersToFormula());
            }
        }
        for (int i = 0; i < old.getNumberOfSheets(); i++) {
            copy.setSheetVisibility(i, old.getSheetVisibility(i));
            layout(old.getSheetAt(i), copy.getSheetAt(i));
            content(old.getSheetAt(i), copy.getSheetAt(i));
        }
        return copy;
    }

    private static void layout(HSSFSheet from, XSSFSheet to) {
        int width = 0;
        for (Row row : from) {
            width = Math.max(width, row.getLastCellNum());
        }
        for (int column = 0; column < Math.min(width, XLS_COLUMNS); column++) {
            to.setColumnWidth(column, from.getColumnWidth(column));
            to.setColumnHidden(column, from.isColumnHidden(column));
        }
        from.getMergedRegions().forEach(to::addMergedRegionUnsafe);
        PaneInformation pane = from.getPaneInformation();
        if (pane != null && pane.isFreezePane()) {
            to.createFreezePane(pane.getVerticalSplitPosition(), pane.getHorizontalSplitPosition());
        }
    }

    private void content(HSSFSheet from, XSSFSheet to) {
        for (Row row : from) {
            Row same = to.createRow(row.getRowNum());
            if (row.getHeight() != from.getDefaultRowHeight()) {
                same.setHeight(row.getHeight());
            }
            same.setZeroHeight(row.getZeroHeight());
            for (Cell cell : row) {
                Cell twin = same.createCell(cell.getColumnIndex());
                HSSFCellStyle style = (HSSFCellStyle) cell.getCellStyle();
                twin.setCellStyle(styles.computeIfAbsent(style.getIndex(), unused -> style(style)));
                value(cell, twin);
            }
        }
        from.getCellComments().forEach((at, comment) -> {
            Comment same = to.createDrawingPatriarch()
                    .createCellComment(new XSSFClientAnchor(
                            0,
                            0,
                            0,
                            0,
                            at.getColumn(),
                            at.getRow(),
                            at.getColumn() + COMMENT_SIZE,
                            at.getRow() + COMMENT_SIZE));
            same.setAuthor(comment.getAuthor());
            same.setString(copy.getCreationHelper()
                    .createRichTextString(comment.getString().getString()));
        });
    }

    private static void value(Cell from, Cell to) {
        boolean formula = from.getCellType() == CellType.FORMULA;
        if (formula) {
            to.setCellFormula(from.getCellFormula());
        }
        switch (formula ? from.getCachedFormulaResultType() : from.getCellType()) {
            case NUMERIC -> to.setCellValue(from.getNumericCellValue());
            case STRING -> to.setCellValue(from.getStringCellValue());
            case BOOLEAN -> to.setCellValue(from.getBooleanCellValue());
            case ERROR -> to.setCellErrorValue(from.getErrorCellValue());
            default -> {}
        }
    }

    private XSSFCellStyle style(HSSFCellStyle from) {
        XSSFCellStyle to = copy.createCellStyle();
        to.setDataFormat(copy.createDataFormat().getFormat(from.getDataFormatString()));
        to.setAlignment(from.getAlignment());
        to.setVerticalAlignment(from.getVerticalAlignment());
        to.setWrapText(from.getWrapText());
        to.setRotation(from.getRotation());
        to.setIndention(from.getIndention());
        to.setBorderTop(from.getBorderTop());
        to.setBorderBottom(from.getBorderBottom());
        to.setBorderLeft(from.getBorderLeft());
        to.setBorderRight(from.getBorderRight());
        if (from.getFillPattern() != FillPatternType.NO_FILL && from.getFillForegroundColorColor() != null) {
            to.setFillForegroundColor(colour(from.getFillForegroundColorColor()));
            to.setFillPattern(from.getFillPattern());
        }
        to.setFont(font(from.getFont(old)));
        return to;
    }

    private XSSFFont font(HSSFFont from) {
        XSSFFont to = copy.createFont();
        to.setFontName(from.getFontName());
        to.setFontHeight(from.getFontHeight());
        to.setBold(from.getBold());
        to.setItalic(from.getItalic());
        to.setStrikeout(from.getStrikeout());
        to.setUnderline(from.getUnderline());
        if (from.getHSSFColor(old) != null) {
            to.setColor(colour(from.getHSSFColor(old)));
        }
        return to;
    }

    private static XSSFColor colour(HSSFColor from) {
        short[] rgb = from.getTriplet();
        return new XSSFColor(new byte[] {(byte) 0xFF, (byte) rgb[0], (byte) rgb[1], (byte) rgb[2]});
    }
}
