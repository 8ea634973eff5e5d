package dev.plomada.render.xlsx;

import static dev.plomada.review.Submissions.finding;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.CheckOptions;
import dev.plomada.Inspection;
import dev.plomada.Shipped;
import dev.plomada.render.Format;
import dev.plomada.report.Report;
import dev.plomada.review.Submissions;
import dev.plomada.review.Waivers;
import dev.plomada.text.Language;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class MarkedWorkbookTest {
    private static final CheckOptions SPANISH = CheckOptions.in(Language.ES);
    private static final CheckOptions BY_CODE = SPANISH.withCode("cirsoc-501-2007");
    private static final String FINDINGS = "Observaciones Plomada";
    private static final String RED = "FFFBB9B3";
    private static final byte[] GALPON = Submissions.workbook("galpon", "");
    private static final Report REPORT = Shipped.PLOMADA.check("g.xlsx", GALPON, SPANISH);
    private static final String TIES = finding(REPORT, "9.1.5.4.4.2(b)", "C1").cell();
    private static final String COLUMNS = "ID;Sección (cm);Armadura;Estribos\n";

    private static byte[] marked(String name, byte[] content, CheckOptions options) {
        return Submissions.bytes(Format.XLSX, Shipped.PLOMADA.inspect(name, content, options));
    }

    private static XSSFWorkbook open(byte[] content) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(content));
    }

    private static byte[] saved(Workbook workbook) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        workbook.write(out);
        return out.toByteArray();
    }

    private static byte[] edited(byte[] content, Consumer<XSSFWorkbook> edit) throws IOException {
        XSSFWorkbook workbook = open(content);
        edit.accept(workbook);
        return saved(workbook);
    }

    private static XSSFCell cell(XSSFWorkbook workbook, String name) {
        CellReference place = new CellReference(name);
        return workbook.getSheet(place.getSheetName()).getRow(place.getRow()).getCell(place.getCol());
    }

    private static String fill(XSSFCell cell) {
        XSSFCellStyle style = cell.getCellStyle();
        return style.getFillPattern() == FillPatternType.NO_FILL
                ? "none"
                : style.getFillForegroundXSSFColor().getARGBHex();
    }

    private static String comment(Cell cell) {
        return cell.getCellComment().getString().getString();
    }

    private static void decorate(Cell cell, Consumer<CellStyle> colour) {
        Workbook workbook = cell.getSheet().getWorkbook();
        CellStyle style = workbook.createCellStyle();
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        style.setRotation((short) 45);
        colour.accept(style);
        cell.setCellStyle(style);
        ClientAnchor anchor = workbook.getCreationHelper().createClientAnchor();
        anchor.setRow1(cell.getRowIndex());
        anchor.setCol1(cell.getColumnIndex());
        Comment comment = cell.getSheet().createDrawingPatriarch().createCellComment(anchor);
        comment.setString(workbook.getCreationHelper().createRichTextString("Según plano E-3"));
        cell.setCellComment(comment);
    }

    private static List<String> texts(Sheet sheet) {
        List<String> texts = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cell -> texts.add(cell.toString())));
        return texts;
    }

    @Test
    void coloursCommentsAndLinksEachOffendingCell() throws IOException {
        XSSFWorkbook copy = open(marked("g.xlsx", GALPON, SPANISH));

        assertThat(fill(cell(copy, TIES))).isEqualTo(RED);
        assertThat(comment(cell(copy, TIES))).contains("art. 9.1.5.4.4.2(b)", "190 mm");
        assertThat(copy.getSheet(FINDINGS).getHyperlinkList())
                .extracting(link -> link.getAddress().replace("'", ""))
                .containsAll(REPORT.findings().stream()
                        .map(finding -> finding.cell())
                        .toList());
        assertThat(copy.getSheet("Muros").getDataValidations())
                .hasSameSizeAs(open(GALPON).getSheet("Muros").getDataValidations())
                .isNotEmpty();
    }

    @Test
    void theCopyGivesTheSameFindingsAndOneFindingsSheet() throws IOException {
        byte[] copy = marked("g.xlsx", GALPON, SPANISH);
        Report again = Shipped.PLOMADA.check("g.xlsx", copy, SPANISH);
        XSSFWorkbook second = open(marked("g.xlsx", copy, Shipped.ENGLISH));

        assertThat(again.findings()).isEqualTo(REPORT.findings());
        assertThat(again.notes()).isEqualTo(REPORT.notes());
        assertThat(second.getSheet(FINDINGS)).isNull();
        assertThat(second.getSheet("Plomada findings")).isNotNull();
        assertThat(comment(cell(second, TIES)))
                .containsOnlyOnce("9.1.5.4.4.2(b)")
                .contains("FAILS");
    }

    @Test
    void aCorrectedCellGetsItsOwnFillAndCommentBackEvenIfItsRowMoved() throws IOException {
        byte[] own = edited(
                GALPON,
                workbook -> decorate(cell(workbook, TIES), style -> {
                    XSSFColor themed = new XSSFColor(new byte[] {1, 2, 3});
                    themed.getCTColor().unsetRgb();
                    themed.setTheme(4);
                    themed.setTint(0.6);
                    style.setFillForegroundColor(themed);
                }));
        byte[] first = marked("g.xlsx", own, SPANISH);
        assertThat(comment(cell(open(first), TIES)))
                .startsWith("Según plano E-3")
                .contains("9.1.5.4.4.2(b)");
        assertThat(cell(open(first), TIES).getCellStyle().getRotation()).isEqualTo((short) 45);

        byte[] corrected = edited(marked("g.xlsx", first, SPANISH), workbook -> {
            cell(workbook, TIES).setCellValue("Ø6 c/15");
            cell(workbook, TIES.replace('2', '3')).setCellValue("Ø6 c/15");
            workbook.getSheet("Columnas").shiftRows(1, 2, 2);
        });
        XSSFWorkbook last = open(marked("g.xlsx", corrected, SPANISH));
        XSSFCell decorated = cell(last, TIES.replace('2', '4'));
        XSSFCell plain = cell(last, TIES.replace('2', '5'));

        assertThat(comment(decorated)).isEqualTo("Según plano E-3");
        assertThat(decorated.getCellStyle().getFillForegroundXSSFColor().getTheme())
                .isEqualTo(4);
        assertThat(decorated.getCellStyle().getFillForegroundXSSFColor().getTint())
                .isEqualTo(0.6);
        assertThat(plain.getCellComment()).isNull();
        assertThat(fill(plain)).isEqualTo("none");
    }

    @Test
    void marksTheBlankThatIsMissingAndShowsAWaiver() throws IOException {
        Inspection first = Shipped.PLOMADA.inspect("g.xlsx", GALPON, SPANISH);
        Waivers waivers = Waivers.NONE.with(Submissions.accept(first, finding(REPORT, "9.1.5.4.4.2(b)", "C1")));
        XSSFWorkbook copy = open(marked(
                "g.xlsx", Submissions.workbook("galpon", "set: {C2.stirrups: ~}"), SPANISH.withWaivers(waivers)));

        assertThat(comment(cell(copy, TIES.replace('2', '3')))).contains("Complete «Estribos»");
        assertThat(comment(cell(copy, TIES))).contains("EXCEPTUADA", "Revisora de prueba");
        assertThat(fill(cell(copy, TIES))).isNotIn(RED, "none");
        assertThat(String.join(" ", texts(copy.getSheet(FINDINGS))))
                .contains("1 exceptuada", "Ensayo de carga adjunto");
    }

    @Test
    void aCsvFileBecomesAWorkbookInWhichTextStaysText() throws IOException {
        byte[] csv = (COLUMNS + "=1+1;20x40;6Ø12;Ø6 c/20\n").getBytes(StandardCharsets.UTF_8);
        byte[] copy = marked("=Columnas.csv", csv, BY_CODE);
        XSSFWorkbook workbook = open(copy);

        workbook.forEach(sheet -> sheet.forEach(
                row -> row.forEach(cell -> assertThat(cell.getCellType()).isIn(CellType.STRING, CellType.BLANK))));
        assertThat(workbook.getSheetAt(0).getRow(1).getCell(0).getStringCellValue())
                .isEqualTo("=1+1");
        assertThat(fill(workbook.getSheetAt(0).getRow(1).getCell(3))).isEqualTo(RED);
        assertThat(Shipped.PLOMADA.check("c.xlsx", copy, BY_CODE).findings())
                .isEqualTo(Shipped.PLOMADA.check("=Columnas.csv", csv, BY_CODE).findings());
    }

    @Test
    void anXlsFileKeepsItsFormatsFormulasAndComments() throws IOException {
        HSSFWorkbook old = new HSSFWorkbook();
        Sheet sheet = old.createSheet("Columnas");
        for (String line : (COLUMNS + "C1;20x40;6Ø12;Ø6 c/20").split("\n")) {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (String text : line.split(";")) {
                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text);
            }
        }
        sheet.setColumnWidth(1, 9000);
        sheet.getRow(1).getCell(0).setCellFormula("\"C\"&1");
        old.getCreationHelper().createFormulaEvaluator().evaluateAll();
        decorate(sheet.getRow(1).getCell(1), style -> style.setFillForegroundColor(IndexedColors.YELLOW.getIndex()));

        byte[] bytes = marked("c.xls", saved(old), BY_CODE);
        XSSFWorkbook copy = open(bytes);

        assertThat(copy.getSheet("Columnas").getColumnWidth(1)).isEqualTo(9000);
        assertThat(cell(copy, "Columnas!A2").getCellFormula()).isEqualTo("\"C\"&1");
        assertThat(fill(cell(copy, "Columnas!B2"))).isEqualTo("FFFFFF00");
        assertThat(comment(cell(copy, "Columnas!B2"))).isEqualTo("Según plano E-3");
        assertThat(fill(cell(copy, "Columnas!D2"))).isEqualTo(RED);
        assertThat(Shipped.objections(Shipped.PLOMADA.check("c.xlsx", bytes, BY_CODE)))
                .contains("fail 9.1.5.4.4.2(b) C1");
    }

    @Test
    void anXlsmFileLosesItsMacros() throws IOException {
        XSSFWorkbook withMacros = open(GALPON);
        withMacros.setVBAProject(new ByteArrayInputStream(new byte[] {1, 2, 3}));

        XSSFWorkbook copy = open(marked("g.xlsm", saved(withMacros), SPANISH));

        assertThat(copy.isMacroEnabled()).isFalse();
        assertThat(copy.getSheet("Muros").getDataValidations()).isNotEmpty();
        assertThat(copy.getPackage().getPartsByName(Pattern.compile(".*vba.*"))).isEmpty();
    }

    @Test
    void pastTheLimitOnCommentsCellsAreStillColoured() throws IOException {
        StringBuilder csv = new StringBuilder(COLUMNS);
        int rows = Marker.MOST_COMMENTS + 5;
        for (int i = 0; i < rows; i++) {
            csv.append("C").append(i).append(";20x40;6Ø12;Ø6 c/20\n");
        }
        XSSFWorkbook copy = open(marked("Columnas.csv", csv.toString().getBytes(StandardCharsets.UTF_8), BY_CODE));

        assertThat(copy.getSheet("Columnas").getCellComments()).hasSize(Marker.MOST_COMMENTS);
        assertThat(fill(cell(copy, "Columnas!D" + (rows + 1)))).isEqualTo(RED);
        assertThat(String.join(" ", texts(copy.getSheet(FINDINGS)))).contains("Solo 2000 de las");
    }

    @Test
    void anUnreadableFileGivesTheFindingsSheetAlone() throws IOException {
        XSSFWorkbook copy = open(marked("plano.pdf", "%PDF-1.4".getBytes(StandardCharsets.UTF_8), SPANISH));

        assertThat(copy.getNumberOfSheets()).isEqualTo(1);
        assertThat(texts(copy.getSheet(FINDINGS))).contains("plano.pdf: ILEGIBLE");
    }
}
