package dev.plomada;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plomada.authoring.Draft;
import dev.plomada.engine.ProgramCache;
import dev.plomada.engine.pack.Packs;
import dev.plomada.report.Finding;
import dev.plomada.report.Status;
import dev.plomada.yaml.Defects;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A regulator edits the lateral support table. Row 12 is the band of 180 to 250 mm, and G its support spacing. */
@Isolated("changes the default locale")
class DecisionTableTest {
    private static final String PACK = "cirsoc-501e-2006-draft";
    private static final String TABLE = "lateral-support.drl.xlsx";

    @TempDir
    Path folder;

    private Path table;

    @BeforeEach
    void copyThePack() throws IOException {
        Path copy = Files.createDirectories(folder.resolve("rules").resolve(PACK));
        try (Stream<Path> files = Files.list(Path.of("rules", PACK))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        table = copy.resolve(TABLE);
    }

    @Test
    void anEditedDecimalChangesTheResultInSpanishWhateverItsFormat() throws IOException {
        assertThat(supports(Shipped.PLOMADA, "200", "4.3"))
                .extracting(Finding::status)
                .containsExactly(Status.PASS);
        edit(sheet -> {
            format(cell(sheet, "G12"), "0").setCellValue(4.25);
            format(cell(sheet, "E12"), "#,##0.00 \"m\"");
        });
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("es-AR"));
        try {
            assertThat(supports(edited(), "200", "4.3")).singleElement().satisfies(finding -> {
                assertThat(finding.status()).isEqualTo(Status.FAIL);
                assertThat(finding.measure().limit().value()).isEqualTo(4250);
            });
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aGapOpenedBetweenBandsIsNeverSilent() throws IOException {
        edit(sheet -> {
            cell(sheet, "C12").setCellValue(220.5);
            format(cell(sheet, "I12"), "0");
        });
        Plomada plomada = edited();

        assertThat(supports(plomada, "220.5", "4")).extracting(Finding::status).containsExactly(Status.PASS);
        assertThat(supports(plomada, "220.6", "4")).extracting(Finding::status).containsExactly(Status.REVIEW);
    }

    @Test
    void aDeletedBandLeavesItsWallsForReview() throws IOException {
        edit(sheet -> sheet.removeRow(sheet.getRow(12)));

        assertThat(supports(edited(), "280", "4")).extracting(Finding::status).containsExactly(Status.REVIEW);
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                mistake(12, "cuatro", sheet -> cell(sheet, "G12").setCellValue("cuatro")),
                mistake(13, "without units", sheet -> cell(sheet, "G13").setCellValue("6 m")),
                mistake(11, "D11", sheet -> cell(sheet, "D11").setCellValue("2,8")),
                mistake(12, "G12", sheet -> format(cell(sheet, "G12"), "d-mmm").setCellValue(45781)),
                mistake(12, "D12 is empty", sheet -> cell(sheet, "D12").setBlank()),
                mistake(12, "G12 is empty", sheet -> cell(sheet, "G12").setBlank()),
                mistake(13, "E13", sheet -> cell(sheet, "E13").setCellFormula("1/0")),
                mistake(13, "article", sheet -> cell(sheet, "J13").setBlank()),
                mistake(12, "R12", sheet -> cell(sheet, "R12").setCellValue("nota")),
                mistake(14, "empty row", sheet -> sheet.shiftRows(12, 12, 1)),
                mistake(0, "first sheet", sheet -> sheet.getWorkbook().cloneSheet(0)));
    }

    @ParameterizedTest(name = "row {0}: {1}")
    @MethodSource("mistakes")
    void aMistakeIsReportedWithItsRow(int row, String words, Consumer<Sheet> change) throws IOException {
        edit(change);

        assertRefused(row, words);
    }

    @Test
    void aFileThatIsNoWorkbookIsRefused() throws IOException {
        Files.writeString(table, "110;179;2,8");

        assertRefused(0, "Save it as");
    }

    private void assertRefused(int row, String words) {
        assertThatThrownBy(() -> supports(edited(), "200", "4"))
                .isInstanceOfSatisfying(
                        Defects.class,
                        defects -> assertThat(defects.all()).singleElement().satisfies(defect -> {
                            assertThat(defect.file()).endsWith(TABLE);
                            assertThat(defect.line()).isEqualTo(row);
                            assertThat(defect.message().en()).contains(words);
                        }));
    }

    private static Arguments mistake(int row, String words, Consumer<Sheet> change) {
        return Arguments.of(row, words, change);
    }

    /** What 6.1.5 says of the example's first wall, given this thickness and support spacing. */
    private static List<Finding> supports(Plomada plomada, String thickness, String spacing) {
        Draft draft = Fixture.named("viviendas-501e").draft();
        draft.rows().get("wall").subList(1, draft.rows().get("wall").size()).clear();
        draft.rows().get("wall").get(0).put("thickness", thickness);
        draft.rows().get("wall").get(0).put("supportSpacing", spacing);
        draft.rows().get("unit").get(0).put("width", thickness);
        return plomada.inspect(draft.toBook("obra"), Shipped.ENGLISH.withPasses(true)).report().findings().stream()
                .filter(finding -> finding.citation().article().equals("6.1.5"))
                .toList();
    }

    private Plomada edited() {
        return new Plomada(
                Packs.load(List.of(folder.resolve("rules"))), new ProgramCache(folder.resolve("cache")), pack -> {});
    }

    private void edit(Consumer<Sheet> change) throws IOException {
        try (InputStream shipped = Files.newInputStream(Path.of("rules", PACK, TABLE));
                Workbook book = new XSSFWorkbook(shipped);
                OutputStream saved = Files.newOutputStream(table)) {
            change.accept(book.getSheetAt(0));
            book.write(saved);
        }
    }

    private static Cell cell(Sheet sheet, String name) {
        CellReference place = new CellReference(name);
        return CellUtil.getCell(sheet.getRow(place.getRow()), place.getCol());
    }

    private static Cell format(Cell cell, String format) {
        Workbook book = cell.getSheet().getWorkbook();
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        cell.setCellStyle(style);
        return cell;
    }
}
