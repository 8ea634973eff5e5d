package dev.plomada.render.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.Grids;
import dev.plomada.Shipped;
import dev.plomada.authoring.Draft;
import dev.plomada.engine.pack.Pack;
import dev.plomada.schedule.Mapping;
import dev.plomada.schedule.Reading;
import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.SheetSpec;
import dev.plomada.sheet.Books;
import dev.plomada.text.Language;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class TemplateTest {
    private static byte[] blank(String code, Language language, boolean full) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Template.writeBlank(Shipped.PLOMADA.packs(), code, language, full, bytes);
        return bytes.toByteArray();
    }

    private static List<String> headers(Row row) {
        return IntStream.range(0, row.getLastCellNum())
                .mapToObj(at -> row.getCell(at).getStringCellValue())
                .toList();
    }

    @Test
    void hasTheContractsHeadersWithHelpListsAndTextFormats() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(blank(null, Language.ES, false)))) {
            XSSFSheet mortars = workbook.getSheet("Morteros");

            assertThat(IntStream.range(0, workbook.getNumberOfSheets()).mapToObj(workbook::getSheetName))
                    .containsExactly(
                            "Proyecto",
                            "Niveles",
                            "Mampuestos",
                            "Morteros",
                            "Ensayos",
                            "Muros",
                            "Paneles",
                            "Encadenados",
                            "Columnas",
                            "Vigas",
                            "Ayuda");
            assertThat(headers(mortars.getRow(0)))
                    .containsExactly("ID", "Tipo", "Dosificación", "Resistencia (MPa)", "Arena máx. (mm)");
            assertThat(mortars.getColumnStyle(2).getDataFormatString()).isEqualTo("@");
            assertThat(mortars.getDataValidations()
                            .get(0)
                            .getValidationConstraint()
                            .getExplicitListValues())
                    .containsExactly("E", "I", "N", "NA");
            assertThat((Iterable<org.apache.poi.ss.usermodel.Cell>)
                            workbook.getSheet("Muros").getRow(0))
                    .allMatch(cell ->
                            !cell.getCellComment().getString().getString().isBlank());
        }
    }

    @Test
    void everyHeaderOfEveryTemplateIsReadAsItsOwnColumn() throws IOException {
        for (Pack pack : Shipped.packs()) {
            for (Language language : Language.values()) {
                Reading reading = Shipped.PLOMADA
                        .reader(pack)
                        .read(Books.open("t.xlsx", blank(pack.id(), language, true)), Mapping.NONE);
                long written = Template.of(pack, language, (sheet, column) -> true).columns().values().stream()
                        .mapToLong(List::size)
                        .sum();

                assertThat(Grids.said(reading.problems())).isEmpty();
                assertThat(Grids.said(reading.notes())).isEmpty();
                assertThat(reading.columns())
                        .hasSize((int) written)
                        .allSatisfy(column -> assertThat(column.header())
                                .isEqualTo(column.column().header().in(language)));
                assertThat(reading.schedule().project().regulation().known()).contains(pack.id());
            }
        }
    }

    @Test
    void everyExampleIsReadWithoutAProblem() {
        for (Pack pack : Shipped.packs()) {
            for (SheetSpec sheet : pack.schema().sheets()) {
                Draft draft = new Draft(Shipped.PLOMADA.reader(pack));
                draft.rows()
                        .put(
                                sheet.key(),
                                new ArrayList<>(List.of(sheet.typedColumns().stream()
                                        .collect(Collectors.toMap(
                                                ColumnSpec::key,
                                                column -> column.kind() == ColumnKind.REFERENCE
                                                        ? ""
                                                        : column.example())))));

                assertThat(Grids.said(Shipped.PLOMADA
                                .reader(pack)
                                .read(draft.toBook("t"), Mapping.NONE)
                                .problems()))
                        .as(pack.id())
                        .isEmpty();
            }
        }
    }
}
