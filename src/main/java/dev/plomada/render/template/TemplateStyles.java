package dev.plomada.render.template;

import dev.plomada.schema.ColumnSpec;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The look of a template. */
final class TemplateStyles {
    private final XSSFWorkbook workbook;
    private final Map<String, XSSFCellStyle> made = new HashMap<>();

    TemplateStyles(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    /** Dark for a column that checks need, light for an optional one. */
    XSSFCellStyle header(boolean optional, boolean centred) {
        return style("header" + optional + centred, style -> {
            style.setFont(font(true, optional ? "1f3a5f" : "ffffff"));
            style.setFillForegroundColor(colour(optional ? "dbe5f1" : "1f3a5f"));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            style.setAlignment(centred ? HorizontalAlignment.CENTER : HorizontalAlignment.LEFT);
            style.setWrapText(true);
            outline(style);
        });
    }

    /** Text format keeps Excel from making a time of 1:1:6 or a date of 1-2. */
    XSSFCellStyle entry(ColumnSpec column, boolean outlined) {
        boolean text = !column.kind().isNumber();
        return style("entry" + text + outlined, style -> {
            style.setDataFormat(workbook.createDataFormat().getFormat(text ? "@" : "General"));
            style.setAlignment(outlined ? HorizontalAlignment.LEFT : HorizontalAlignment.CENTER);
            if (outlined) {
                style.setWrapText(true);
                outline(style);
            }
        });
    }

    XSSFCellStyle prose(boolean bold) {
        return style("prose" + bold, style -> {
            style.setFont(font(bold, bold ? "1f3a5f" : "404040"));
            style.setWrapText(true);
        });
    }

    private XSSFCellStyle style(String name, Consumer<XSSFCellStyle> setUp) {
        return made.computeIfAbsent(name, unused -> {
            XSSFCellStyle style = workbook.createCellStyle();
            style.setVerticalAlignment(VerticalAlignment.CENTER);
            setUp.accept(style);
            return style;
        });
    }

    private XSSFFont font(boolean bold, String colour) {
        XSSFFont font = workbook.createFont();
        font.setFontName(workbook.getFontAt(0).getFontName());
        font.setFontHeight(workbook.getFontAt(0).getFontHeight());
        font.setBold(bold);
        font.setColor(colour(colour));
        return font;
    }

    private static void outline(XSSFCellStyle style) {
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setBottomBorderColor(colour("b0b8c4"));
        style.setRightBorderColor(colour("b0b8c4"));
    }

    private static XSSFColor colour(String hex) {
        return new XSSFColor(HexFormat.of().parseHex(hex), null);
    }
}
