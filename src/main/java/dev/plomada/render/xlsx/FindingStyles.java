package dev.plomada.render.xlsx;

import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFColor;

/** The look of the findings sheet. */
final class FindingStyles {
    private static final String HEADER_COLOUR = "FF17354F";

    private final Workbook workbook;
    private final CellStyle title;
    private final CellStyle line;
    private final CellStyle header;
    private final CellStyle text;
    private final CellStyle link;
    private final Map<Tint, CellStyle> tinted = new EnumMap<>(Tint.class);

    FindingStyles(Workbook workbook) {
        this.workbook = workbook;
        title = style(font(15, true, IndexedColors.BLACK));
        line = style(font(10, false, IndexedColors.BLACK));
        header = filled(
                style(font(10, true, IndexedColors.WHITE)), HexFormat.of().parseHex(HEADER_COLOUR));
        text = ruled(style(font(10, false, IndexedColors.BLACK)));
        Font underlined = font(10, false, IndexedColors.BLUE);
        underlined.setUnderline(Font.U_SINGLE);
        link = ruled(style(underlined));
    }

    CellStyle title() {
        return title;
    }

    CellStyle line() {
        return line;
    }

    CellStyle header() {
        return header;
    }

    CellStyle text() {
        return text;
    }

    CellStyle link() {
        return link;
    }

    CellStyle tinted(Tint tint) {
        return tinted.computeIfAbsent(
                tint, unused -> filled(ruled(style(font(10, true, IndexedColors.BLACK))), tint.bytes()));
    }

    private Font font(int points, boolean bold, IndexedColors colour) {
        Font font = workbook.createFont();
        font.setFontName("Arial");
        font.setFontHeightInPoints((short) points);
        font.setBold(bold);
        font.setColor(colour.getIndex());
        return font;
    }

    private CellStyle style(Font font) {
        CellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setWrapText(true);
        style.setAlignment(HorizontalAlignment.LEFT);
        style.setIndention((short) 1);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        // A name such as "=A1" stays text even if someone edits the cell.
        style.setQuotePrefixed(true);
        return style;
    }

    private static CellStyle ruled(CellStyle style) {
        style.setBorderBottom(BorderStyle.THIN);
        style.setBottomBorderColor(IndexedColors.GREY_25_PERCENT.getIndex());
        return style;
    }

    private static CellStyle filled(CellStyle style, byte[] argb) {
        style.setFillForegroundColor(new XSSFColor(argb));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }
}
