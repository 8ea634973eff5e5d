package dev.plomada.render.xlsx;

import dev.plomada.render.ChecklistLine;
import dev.plomada.render.Headline;
import dev.plomada.report.Changes;
import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.report.Verdict;
import dev.plomada.review.Cells;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;

/** The sheet that lists every finding with a link to its cell. Every cell of it is text, never a formula. */
final class FindingsSheet {
    private static final Phrase NAME = new Phrase("Observaciones Plomada", "Plomada findings");
    private static final int MOST_ROWS = 20_000;
    private static final int LONGEST_TEXT = 8000;
    private static final List<Integer> WIDTHS = List.of(17, 20, 28, 22, 56, 44, 44);
    private static final int WHOLE_WIDTH = 230;
    private static final int MARGINS = 4;
    private static final float LINE_POINTS = 13.5f;
    private static final float TALLEST_POINTS = 400;

    private final Report report;
    private final Language language;
    private final Workbook workbook;
    private final UnaryOperator<String> sheetNames;
    private final Sheet sheet;
    private final FindingStyles styles;
    private int rows;
    private int leftOut;

    /** {@code sheetNames} gives the name that a sheet has in the copy. */
    FindingsSheet(Report report, Workbook workbook, UnaryOperator<String> sheetNames) {
        this.report = report;
        this.language = report.language();
        this.workbook = workbook;
        this.sheetNames = sheetNames;
        this.sheet = workbook.createSheet(NAME.in(language));
        this.styles = new FindingStyles(workbook);
    }

    static boolean isOne(String sheetName) {
        return Names.key(sheetName).equals(Names.key(NAME.es()))
                || Names.key(sheetName).equals(Names.key(NAME.en()));
    }

    void write(int marks, boolean valuesOnly) {
        opening(marks, valuesOnly);
        int header = rows;
        Row titles = sheet.createRow(rows++);
        String[] names = language.say(
                        "Estado|Celda|Artículo|Elemento|Observación|Qué cambiar|Cálculo",
                        "Status|Cell|Article|Element|Finding|What to change|Working")
                .split("\\|", -1);
        for (int column = 0; column < names.length; column++) {
            put(titles, column, names[column], styles.header());
            sheet.setColumnWidth(column, WIDTHS.get(column) * 256);
        }
        entries();
        sheet.setAutoFilter(new CellRangeAddress(header, rows - 1, 0, WIDTHS.size() - 1));
        rows++;
        if (leftOut > 0) {
            line(
                    language.say(
                            "Hay {0} filas más, que no caben aquí: están en los demás formatos del informe.",
                            "There are {0} more rows, which do not fit here: the other report formats have them.",
                            leftOut),
                    styles.title());
        }
        line(Headline.disclaimer(language), styles.line());
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        workbook.setActiveSheet(workbook.getSheetIndex(sheet));
        workbook.setSelectedTab(workbook.getSheetIndex(sheet));
    }

    private void opening(int marks, boolean valuesOnly) {
        line(report.source().file() + ": " + Headline.verdict(report).toUpperCase(Locale.ROOT), styles.title());
        if (report.verdict() != Verdict.UNREADABLE) {
            line(Headline.counts(report), styles.line());
        }
        if (!report.building().name().isEmpty()) {
            line(language.say("Obra: {0}", "Project: {0}", report.building().name()), styles.line());
        }
        for (Report.PackUsed pack : report.packs()) {
            line(
                    (Headline.edition(pack, language) + ", SHA-256 " + pack.sha256() + ". " + pack.notice()).strip(),
                    styles.line());
        }
        line(
                language.say(
                        "Archivo verificado: SHA-256 {0}",
                        "File checked: SHA-256 {0}", report.source().sha256()),
                styles.line());
        if (report.changes() != null) {
            line(
                    language.say(
                            "Desde {0}: {1}",
                            "Since {0}: {1}",
                            report.changes().earlier().file(),
                            Headline.changes(report.changes(), language)),
                    styles.line());
        }
        line(
                language.say(
                        "Corrija las celdas de color en esta misma copia y vuelva a verificarla: las marcas se renuevan solas.",
                        "Correct the coloured cells in this same copy and check it again: the marks are renewed."),
                styles.line());
        if (valuesOnly) {
            line(
                    language.say(
                            "Esta copia tiene solo los valores, sin formato ni fórmulas: el original es CSV, o no se pudo cargar entero.",
                            "This copy has the values alone, with no formatting or formulas: the original is CSV, or could not be loaded whole."),
                    styles.line());
        }
        if (valuesOnly && !report.problems().isEmpty()) {
            line(
                    language.say(
                            "Si una hoja entera no se pudo leer, falta en esta copia: corríjala en el original.",
                            "If a whole sheet could not be read, this copy lacks it: correct it in the original."),
                    styles.line());
        }
        if (marks > Marker.MOST_COMMENTS) {
            line(
                    language.say(
                            "Solo {0} de las {1} celdas observadas llevan comentario.",
                            "Only {0} of the {1} cells with findings have a comment.", Marker.MOST_COMMENTS, marks),
                    styles.line());
        }
        rows++;
    }

    private void entries() {
        report.findings().stream()
                .filter(finding -> finding.status().isObjection())
                .forEach(this::finding);
        report.problems()
                .forEach(problem -> entry(
                        language.say("no se pudo leer", "unreadable"),
                        styles.tinted(Tint.MISSING),
                        problem.cell() == null ? "" : problem.cell(),
                        "",
                        "",
                        problem.message()));
        report.findings(Status.WAIVED).forEach(this::finding);
        report.idleWaivers()
                .forEach(idle -> entry(
                        language.say("excepción {0}", "waiver {0}", idle.state().label()),
                        styles.tinted(Tint.WAIVED),
                        "",
                        "",
                        idle.waiver().finding().describe(),
                        idle.message(),
                        Headline.waiver(idle.waiver(), language)));
        report.findings(Status.MISSING).forEach(this::finding);
        for (Changes.Change change : report.changes() == null
                ? List.<Changes.Change>of()
                : report.changes().items()) {
            entry(
                    language.say("cambio: {0}", "change: {0}", change.state().label()),
                    styles.text(),
                    change.cell(),
                    change.citation(),
                    change.subject().describe(),
                    change.message());
        }
        for (ChecklistLine item : ChecklistLine.unstated(report)) {
            entry(language.say("sin verificar", "not checked"), styles.text(), "", item.citation(), "", item.text());
        }
        for (ChecklistLine item : ChecklistLine.manual(report)) {
            entry(language.say("lista de control", "checklist"), styles.text(), "", item.citation(), "", item.text());
        }
        report.notes()
                .forEach(note -> entry(
                        language.say("nota", "note"),
                        styles.text(),
                        note.cell() == null ? "" : note.cell(),
                        "",
                        "",
                        note.message()));
        report.findings(Status.PASS).forEach(this::finding);
    }

    private void finding(Finding finding) {
        entry(
                finding.status().label().in(language),
                finding.status() == Status.PASS ? styles.text() : styles.tinted(Tint.of(finding.status())),
                finding.cell(),
                finding.citation().describe(),
                finding.subject().describe(),
                finding.message(),
                finding.waiver() == null ? finding.remedy() : Headline.waiver(finding.waiver(), language),
                finding.measure() == null ? "" : finding.measure().working());
    }

    private void entry(String status, CellStyle tint, String cell, String... texts) {
        if (rows >= MOST_ROWS) {
            leftOut++;
            return;
        }
        Row row = sheet.createRow(rows++);
        put(row, 0, status, tint);
        link(put(row, 1, cell, styles.text()), cell);
        int lines = Math.max(linesOf(status, WIDTHS.get(0)), linesOf(cell, WIDTHS.get(1)));
        for (int column = 2; column < WIDTHS.size(); column++) {
            String text = column - 2 < texts.length ? texts[column - 2] : "";
            put(row, column, text, styles.text());
            lines = Math.max(lines, linesOf(text, WIDTHS.get(column)));
        }
        row.setHeightInPoints(Math.min(TALLEST_POINTS, lines * LINE_POINTS + 4));
    }

    private void link(Cell from, String cell) {
        Cells.parse(cell).ifPresent(place -> {
            String name = sheetNames.apply(place.sheet());
            if (workbook.getSheet(name) != null) {
                Hyperlink link = workbook.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
                link.setAddress("'" + name.replace("'", "''") + "'!" + place.address());
                from.setHyperlink(link);
                from.setCellStyle(styles.link());
            }
        });
    }

    private void line(String text, CellStyle style) {
        Row row = sheet.createRow(rows);
        put(row, 0, text, style);
        row.setHeightInPoints(
                style.equals(styles.title())
                        ? 2 * LINE_POINTS
                        : Math.min(TALLEST_POINTS, linesOf(text, WHOLE_WIDTH) * LINE_POINTS + 2));
        sheet.addMergedRegionUnsafe(new CellRangeAddress(rows, rows, 0, WIDTHS.size() - 1));
        rows++;
    }

    private static int linesOf(String text, int width) {
        return 1 + text.length() / (width - MARGINS);
    }

    private static Cell put(Row row, int column, String text, CellStyle style) {
        Cell cell = row.createCell(column);
        if (!text.isEmpty()) {
            cell.setCellValue(Names.tidy(text.substring(0, Math.min(text.length(), LONGEST_TEXT))));
        }
        cell.setCellStyle(style);
        return cell;
    }
}
