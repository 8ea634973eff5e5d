package dev.plomada.render.template;

import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Language;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;

/** The last sheet of a template: how to fill it in, and every column with an example. */
final class HelpSheet {
    private static final int LETTER = 256;

    private HelpSheet() {}

    static void write(Template template, Sheet sheet, TemplateStyles styles) {
        Language language = template.language();
        sheet.setColumnWidth(0, 36 * LETTER);
        sheet.setColumnWidth(1, 100 * LETTER);
        sheet.setColumnWidth(2, 26 * LETTER);
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        wide(
                sheet,
                language.say("Cómo completar esta planilla", "How to fill in this workbook"),
                styles.header(false, false));
        for (String advice : advice(language)) {
            wide(sheet, advice, styles.prose(false));
        }
        template.columns().forEach((key, columns) -> {
            SheetSpec spec = template.pack().schema().sheet(key);
            wide(sheet, "", styles.prose(false));
            wide(sheet, spec.name().in(language) + ". " + spec.help().in(language), styles.header(false, false));
            for (ColumnSpec column : columns) {
                Row row = sheet.createRow(sheet.getLastRowNum() + 1);
                TemplateSheet.put(row, 0, column.header().in(language)).setCellStyle(styles.prose(true));
                TemplateSheet.put(row, 1, ColumnHelp.text(column, language)).setCellStyle(styles.prose(false));
                TemplateSheet.put(row, 2, ColumnHelp.example(column, language)).setCellStyle(styles.prose(false));
            }
        });
    }

    private static List<String> advice(Language language) {
        return List.of(
                language.say(
                        "Cada fila es un elemento. Las hojas se citan entre sí por el ID. Deje vacías las hojas que la obra no necesite.",
                        "Each row is one element. Sheets refer to each other by ID. Leave empty the sheets that the building does not need."),
                language.say(
                        "Los encabezados oscuros son datos que las verificaciones piden; los claros son opcionales. Pase el cursor por un encabezado para ver su ayuda.",
                        "Dark headers are data that checks ask for; light ones are optional. Hover over a header to see its help."),
                language.say(
                        "Una celda en blanco nunca vale cero: el informe dirá que falta. Si un elemento no lleva una armadura, escriba un guion.",
                        "A blank cell never counts as zero: the report will say that it is missing. If an element has no such reinforcement, write a dash."),
                language.say(
                        "La unidad está en el encabezado. Puede escribir otra en la celda, como 18 cm.",
                        "The unit is in the header. You may write another in the cell, as in 18 cm."),
                language.say(
                        "La resistencia se verifica en cuanto hay alguna carga. Las cargas salen de su cálculo: Plomada no analiza el edificio.",
                        "Strength is checked as soon as any load is given. Loads come from your own analysis: Plomada does not analyse the building."));
    }

    private static void wide(Sheet sheet, String text, CellStyle style) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        row.setHeightInPoints(20);
        TemplateSheet.put(row, 0, text).setCellStyle(style);
        sheet.addMergedRegion(new CellRangeAddress(row.getRowNum(), row.getRowNum(), 0, 2));
    }
}
