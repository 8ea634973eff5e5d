package dev.plomada.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.text.Phrase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulasTest {
    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void aFormulaWithNoResultIsWorkedOutOrIsAnError(String extension) {
        Book book = open(extension, row -> {
            row.createCell(0).setCellValue(0.18);
            String[] formulas = {"A1*100", "\"M\"&B1", "1/0", "\"\"", "F1+1", "BAHTTEXT(1)", "A1>0"};
            for (int i = 0; i < formulas.length; i++) {
                row.createCell(i + 1).setCellFormula(formulas[i]);
            }
        });

        assertThat(Samples.cells(book))
                .containsExactly(
                        "A1 NUMBER 0.18",
                        "B1 NUMBER 18",
                        "C1 TEXT M18",
                        "D1 ERROR #DIV/0!",
                        "F1 ERROR =F1+1",
                        "G1 ERROR =BAHTTEXT(1)",
                        "H1 BOOLEAN TRUE");
        assertThat(book.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void theStoredResultStandsUnlessTheFileAsksForRecalculation(String extension) {
        Consumer<Row> stale = row -> {
            row.createCell(0).setCellFormula("2+3");
            row.getCell(0).setCellValue(99);
        };
        Consumer<Row> bookAsks = row -> row.getSheet().getWorkbook().setForceFormulaRecalculation(true);
        Consumer<Row> sheetAsks = row -> row.getSheet().setForceFormulaRecalculation(true);

        assertThat(Samples.cells(open(extension, stale))).containsExactly("A1 NUMBER 99");
        assertThat(Samples.cells(open(extension, stale.andThen(bookAsks)))).containsExactly("A1 NUMBER 5");
        assertThat(Samples.cells(open(extension, stale.andThen(sheetAsks)))).containsExactly("A1 NUMBER 5");
    }

    @Test
    void anotherWorkbookIsNeverOpened(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("other.xlsx"), Samples.saved("obra.xlsx"));
        Path file = Files.write(folder.resolve("obra.xlsx"), Samples.written("xlsx", workbook -> {
            XSSFCell cell = (XSSFCell) workbook.createSheet().createRow(0).createCell(0);
            cell.getCTCell().addNewF().setStringValue("IFERROR([other.xlsx]Muros!B2,0)");
        }));

        assertThat(Samples.cells(Books.open(file))).containsExactly("A1 ERROR =IFERROR([other.xlsx]Muros!B2,0)");
    }

    @Test
    void aWorkbookThatCompressesWellIsStillCalculated() {
        Book book = open("xlsx", row -> {
            row.createCell(0).setCellFormula("2+3");
            for (int i = 1; i < 100; i++) {
                row.createCell(i).setCellValue("x".repeat(30_000) + i);
            }
        });

        assertThat(Samples.cells(book).get(0)).isEqualTo("A1 NUMBER 5");
    }

    @Test
    void aWorkbookTooLargeToLoadKeepsItsOtherCells() {
        Book book = open("xlsx", row -> {
            row.createCell(0).setCellFormula("2+3");
            for (int i = 1; i < Limits.FORMULA_BYTES / 30_000 + 2; i++) {
                row.createCell(i).setCellValue(i + "x".repeat(30_000));
            }
        });

        assertThat(Samples.cells(book).get(0)).isEqualTo("A1 ERROR =2+3");
        assertThat(Samples.cells(book).get(1)).startsWith("B1 TEXT 1x");
        assertThat(book.problems()).map(Phrase::en).singleElement().asString().contains("save it again");
    }

    private static Book open(String extension, Consumer<Row> filler) {
        return Books.open(
                "obra." + extension,
                Samples.written(
                        extension,
                        book -> filler.accept(book.createSheet("Muros").createRow(0))));
    }
}
