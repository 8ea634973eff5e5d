package dev.plomada.render.xlsx;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTColor;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTPatternFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STPatternType;

/**
 * Reads a cell's fill as a short text, such as {@code solid #FFFFFF00}, and sets it from one, leaving the rest of its
 * style alone. The text has the pattern, then its colour and its background.
 */
final class Fills {
    static final String NONE = "none";

    /** A fill that has no such text, and so is never replaced. */
    static final String GRADIENT = "gradient";

    private static final String AUTOMATIC = "auto";

    private final StylesTable styles;
    private final Map<Integer, String> fillOfStyle = new HashMap<>();
    private final Map<String, Integer> restyled = new HashMap<>();

    Fills(StylesTable styles) {
        this.styles = styles;
    }

    String of(Cell cell) {
        return fillOfStyle.computeIfAbsent(styleOf(cell), style -> {
            long fill = styles.getCellXfAt(style).getFillId();
            return fill < styles.getFills().size()
                    ? describe(styles.getFillAt((int) fill).getCTFill())
                    : NONE;
        });
    }

    static boolean isMark(String fill) {
        return Arrays.stream(Tint.values()).anyMatch(tint -> tint.fill().equals(fill));
    }

    void set(Cell cell, String fill) {
        int old = styleOf(cell);
        int style = restyled.computeIfAbsent(old + " " + fill, unused -> styleWith(old, fill));
        cell.setCellStyle(styles.getStyleAt(style));
    }

    private static int styleOf(Cell cell) {
        return Short.toUnsignedInt(cell.getCellStyle().getIndex());
    }

    private int styleWith(int old, String fill) {
        CTXf style = (CTXf) styles.getCellXfAt(old).copy();
        style.setFillId(
                fill.equals(NONE) ? 0 : styles.putFill(new XSSFCellFill(parse(fill), styles.getIndexedColors())));
        style.setApplyFill(true);
        return styles.putCellXf(style) - 1;
    }

    private static String describe(CTFill fill) {
        if (fill.isSetGradientFill()) {
            return GRADIENT;
        }
        CTPatternFill pattern = fill.getPatternFill();
        if (pattern == null
                || !pattern.isSetPatternType()
                || pattern.getPatternType().equals(STPatternType.NONE)) {
            return NONE;
        }
        // A solid fill never shows its background, and each program saves a different one.
        boolean background = pattern.isSetBgColor() && !pattern.getPatternType().equals(STPatternType.SOLID);
        return pattern.getPatternType()
                + " " + (pattern.isSetFgColor() ? describe(pattern.getFgColor()) : AUTOMATIC)
                + (background ? " " + describe(pattern.getBgColor()) : "");
    }

    private static String describe(CTColor colour) {
        String tint = colour.isSetTint() && colour.getTint() != 0 ? "*" + colour.getTint() : "";
        if (colour.isSetTheme()) {
            return "t" + colour.getTheme() + tint;
        }
        if (colour.isSetRgb()) {
            return "#" + HexFormat.of().withUpperCase().formatHex(colour.getRgb()) + tint;
        }
        return colour.isSetIndexed() ? "i" + colour.getIndexed() + tint : AUTOMATIC;
    }

    /** The text comes back from a comment that anyone may have edited; one that makes no sense is no fill. */
    private static CTFill parse(String text) {
        CTFill fill = CTFill.Factory.newInstance();
        CTPatternFill pattern = fill.addNewPatternFill();
        String[] words = text.split(" ", -1);
        try {
            STPatternType.Enum type = STPatternType.Enum.forString(words[0]);
            pattern.setPatternType(type == null ? STPatternType.NONE : type);
            if (words.length > 1) {
                parse(words[1], pattern.addNewFgColor());
            }
            if (words.length > 2) {
                parse(words[2], pattern.addNewBgColor());
            }
        } catch (IllegalArgumentException garbled) {
            return parse(NONE);
        }
        return fill;
    }

    private static void parse(String text, CTColor colour) {
        String[] parts = text.split("\\*", -1);
        String value = parts[0].isEmpty() ? "" : parts[0].substring(1);
        switch (parts[0].isEmpty() ? ' ' : parts[0].charAt(0)) {
            case 't' -> colour.setTheme(Integer.parseUnsignedInt(value));
            case 'i' -> colour.setIndexed(Integer.parseUnsignedInt(value));
            case '#' -> colour.setRgb(HexFormat.of().parseHex(value));
            default -> colour.setAuto(true);
        }
        if (parts.length > 1) {
            colour.setTint(Double.parseDouble(parts[1]));
        }
    }
}
