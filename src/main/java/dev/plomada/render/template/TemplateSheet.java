package dev.plomada.render.template;

import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Presence;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** Writes one sheet of a template: its headers with their help, its drop-downs and its formats. */
record TemplateSheet(Template template, XSSFSheet sheet, TemplateStyles styles, List<String> regulations) {
    private static final int GUIDED_ROWS = 2000;
    private static final int LETTER = 256;
    /** Excel refuses a longer list written into a validation. */
    private static final int LONGEST_LIST = 255;

    void write(SheetSpec spec, List<ColumnSpec> columns, List<Map<String, String>> rows) {
        if (spec.isForm()) {
            writeForm(columns, rows.isEmpty() ? Map.of() : rows.get(0));
        } else {
            writeTable(columns, rows);
        }
        sheet.getPrintSetup().setLandscape(true);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
    }

    private void writeForm(List<ColumnSpec> columns, Map<String, String> values) {
        Language language = template.language();
        Row top = sheet.createRow(0);
        List<String> titles =
                List.of(language.say("Dato", "Item"), language.say("Valor", "Value"), language.say("Ayuda", "Help"));
        for (int at = 0; at < titles.size(); at++) {
            put(top, at, titles.get(at)).setCellStyle(styles.prose(true));
            sheet.setColumnWidth(at, List.of(34, 38, 90).get(at) * LETTER);
        }
        for (ColumnSpec column : columns) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            row.setHeightInPoints(31);
            put(row, 0, column.header().in(language))
                    .setCellStyle(styles.header(column.presence() != Presence.REQUIRED, false));
            fill(row.createCell(1), column, values, true);
            put(row, 2, help(column, " ")).setCellStyle(styles.prose(false));
            offer(column, new CellRangeAddressList(row.getRowNum(), row.getRowNum(), 1, 1));
        }
    }

    private void writeTable(List<ColumnSpec> columns, List<Map<String, String>> rows) {
        Row header = sheet.createRow(0);
        header.setHeightInPoints(48);
        for (int at = 0; at < columns.size(); at++) {
            ColumnSpec column = columns.get(at);
            Cell cell = put(header, at, column.header().in(template.language()));
            cell.setCellStyle(styles.header(column.presence() != Presence.REQUIRED, true));
            comment(cell, help(column, "\n"));
            sheet.setDefaultColumnStyle(at, styles.entry(column, false));
            sheet.setColumnWidth(at, width(column) * LETTER);
            offer(column, new CellRangeAddressList(1, GUIDED_ROWS, at, at));
        }
        sheet.createFreezePane(1, 1);
        for (Map<String, String> values : rows) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            for (int at = 0; at < columns.size(); at++) {
                fill(row.createCell(at), columns.get(at), values, false);
            }
        }
    }

    private int width(ColumnSpec column) {
        Stream<String> words =
                Pattern.compile(" ").splitAsStream(column.header().in(template.language()));
        int longest = Stream.concat(words, ColumnHelp.choices(column, template.language()).stream())
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return Math.max(
                longest + 3,
                column.kind() == ColumnKind.TEXT ? 30 : column.kind().isReinforcement() ? 14 : 11);
    }

    private void fill(Cell cell, ColumnSpec column, Map<String, String> values, boolean outlined) {
        cell.setCellStyle(styles.entry(column, outlined));
        String typed = values.getOrDefault(column.key(), "");
        if (column.kind().isNumber() && typed.matches("-?\\d+(\\.\\d+)?")) {
            cell.setCellValue(Double.parseDouble(typed));
        } else if (!typed.isEmpty()) {
            cell.setCellValue(column.choices().stream()
                    .filter(choice -> choice.key().equals(typed))
                    .map(choice -> choice.label().in(template.language()))
                    .findFirst()
                    .orElse(typed));
        }
    }

    private String help(ColumnSpec column, String separator) {
        String example = ColumnHelp.example(column, template.language());
        return ColumnHelp.text(column, template.language())
                + (example.isEmpty()
                        ? ""
                        : separator + template.language().say("Ejemplo: {0}", "Example: {0}", example));
    }

    private void comment(Cell cell, String text) {
        ClientAnchor anchor = sheet.getWorkbook().getCreationHelper().createClientAnchor();
        anchor.setCol1(cell.getColumnIndex());
        anchor.setCol2(cell.getColumnIndex() + 4);
        anchor.setRow1(1);
        anchor.setRow2(5 + text.length() / 45);
        Comment comment = sheet.createDrawingPatriarch().createCellComment(anchor);
        comment.setString(sheet.getWorkbook().getCreationHelper().createRichTextString(text));
        comment.setAuthor("");
        cell.setCellComment(comment);
    }

    /** The list only suggests: other spellings are read too, so none is refused. */
    private void offer(ColumnSpec column, CellRangeAddressList cells) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        List<String> choices =
                column.key().equals("regulation") ? regulations : ColumnHelp.choices(column, template.language());
        Optional<DataValidationConstraint> constraint =
                choices.isEmpty() || String.join(",", choices).length() > LONGEST_LIST
                        ? idsOffered(column).map(helper::createFormulaListConstraint)
                        : Optional.of(helper.createExplicitListConstraint(choices.toArray(String[]::new)));
        constraint.ifPresent(list -> {
            DataValidation validation = helper.createValidation(list, cells);
            validation.setShowErrorBox(false);
            sheet.addValidationData(validation);
        });
    }

    private Optional<String> idsOffered(ColumnSpec column) {
        List<String> targets = column.link().sheets();
        List<ColumnSpec> columns =
                targets.size() == 1 ? template.columns().getOrDefault(targets.get(0), List.of()) : List.of();
        return columns.stream()
                .filter(id -> id.kind() == ColumnKind.ID)
                .findFirst()
                .map(id -> {
                    String letter = CellReference.convertNumToColString(columns.indexOf(id));
                    return "'" + template.sheetName(targets.get(0)).replace("'", "''") + "'!$" + letter + "$2:$"
                            + letter + "$" + GUIDED_ROWS;
                });
    }

    static Cell put(Row row, int column, String text) {
        Cell cell = row.createCell(column);
        cell.setCellValue(text);
        return cell;
    }
}
