package dev.plomada.render.xlsx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRElt;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRst;

/**
 * Colours and comments cells, and takes old marks off. The fill that a mark covers is written at the end of its comment,
 * because a comment follows its cell when rows are moved and survives being saved by any spreadsheet program.
 */
final class Marker {
    /** POI takes longer over each comment the more there are, and so does Excel. */
    static final int MOST_COMMENTS = 2000;

    private static final String OPENING = "[Plomada]\n";
    private static final Pattern BLOCK =
            Pattern.compile("(?:\\r?\\n){0,2}\\[Plomada]\\s.*\\[/Plomada ?([^\\]\\n]*)]", Pattern.DOTALL);
    private static final int LONGEST_TEXT = 4000;
    private static final int LETTERS_PER_LINE = 48;
    private static final int BOX_COLUMNS = 4;

    private final XSSFWorkbook workbook;
    private final Fills fills;
    private int comments;

    Marker(XSSFWorkbook workbook) {
        this.workbook = workbook;
        this.fills = new Fills(workbook.getStylesSource());
    }

    /** Leaves the user's own comments, and any fill that they have since given a marked cell. */
    void clear(XSSFSheet sheet) {
        Map<CellAddress, String> covered = new HashMap<>();
        for (XSSFComment comment : List.copyOf(sheet.getCellComments().values())) {
            XSSFRichTextString text = comment.getString();
            Matcher block = BLOCK.matcher(text == null ? "" : rawText(text.getCTRst()));
            if (text != null && block.find()) {
                covered.put(comment.getAddress(), block.group(1));
                CTRst rest = (CTRst) text.getCTRst().copy();
                cut(rest, block.start(), block.end());
                if (rawText(rest).isBlank()) {
                    cellAt(sheet, comment.getRow(), comment.getColumn()).removeCellComment();
                } else {
                    comment.setString(new XSSFRichTextString(rest));
                }
            }
        }
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (Fills.isMark(fills.of(cell))) {
                    String fill = covered.getOrDefault(cell.getAddress(), "");
                    fills.set(cell, fill.isEmpty() ? Fills.NONE : fill);
                }
            }
        }
    }

    /** Past the limit on comments there is nowhere to record a fill, so only a cell without one is coloured. */
    void mark(Cell cell, Mark mark) {
        String covered = fills.of(cell);
        boolean commented = comments++ < MOST_COMMENTS;
        if (commented) {
            String text = mark.text();
            comment(
                    cell,
                    OPENING + text.substring(0, Math.min(text.length(), LONGEST_TEXT)) + "\n[/Plomada"
                            + (covered.equals(Fills.NONE) ? "" : " " + covered) + "]");
        }
        if (commented ? !covered.equals(Fills.GRADIENT) : covered.equals(Fills.NONE)) {
            fills.set(cell, mark.tint().fill());
        }
    }

    /** A cell that has to be made takes the style that its row gave it; POI sees to that of its column. */
    static Cell cellAt(XSSFSheet sheet, int rowIndex, int column) {
        Row row = sheet.getRow(rowIndex) == null ? sheet.createRow(rowIndex) : sheet.getRow(rowIndex);
        Cell cell = row.getCell(column);
        if (cell == null) {
            cell = row.createCell(column);
            if (row.isFormatted() && row.getRowStyle() != null) {
                cell.setCellStyle(row.getRowStyle());
            }
        }
        return cell;
    }

    private void comment(Cell cell, String text) {
        XSSFSheet sheet = workbook.getSheet(cell.getSheet().getSheetName());
        XSSFComment comment = sheet.getCellComment(cell.getAddress());
        if (comment == null) {
            int lines = text.lines()
                    .mapToInt(line -> 1 + line.length() / LETTERS_PER_LINE)
                    .sum();
            int row = cell.getRowIndex();
            int column = cell.getColumnIndex();
            comment = sheet.createDrawingPatriarch()
                    .createCellComment(
                            new XSSFClientAnchor(0, 0, 0, 0, column, row, column + BOX_COLUMNS, row + lines + 1));
            comment.setAuthor("Plomada");
            comment.setString(text);
        } else {
            XSSFRichTextString own = comment.getString() == null ? new XSSFRichTextString("") : comment.getString();
            own.append("\n\n" + text);
            comment.setString(own);
        }
    }

    private static String rawText(CTRst text) {
        StringBuilder all = new StringBuilder(text.isSetT() ? text.getT() : "");
        text.getRList().forEach(run -> all.append(run.getT()));
        return all.toString();
    }

    /** Takes a stretch out of a text, keeping the fonts of what is left. */
    private static void cut(CTRst text, int from, int to) {
        int at = 0;
        if (text.isSetT()) {
            at = text.getT().length();
            text.setT(without(text.getT(), from, to));
        }
        for (int i = 0; i < text.sizeOfRArray(); ) {
            CTRElt run = text.getRArray(i);
            String left = without(run.getT(), from - at, to - at);
            at += run.getT().length();
            if (left.isEmpty()) {
                text.removeR(i);
            } else {
                run.setT(left);
                i++;
            }
        }
    }

    private static String without(String text, int from, int to) {
        return text.substring(0, Math.max(0, Math.min(from, text.length())))
                + text.substring(Math.max(0, Math.min(to, text.length())));
    }
}
