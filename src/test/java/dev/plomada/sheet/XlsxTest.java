package dev.plomada.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plomada.text.Phrase;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxTest {
    private static final String ONE = "<row><c><v>1</v></c></row>";

    @Test
    void richTextJoinsItsRunsWithoutPhoneticOnes() {
        String rich = "<r><t>4Ø</t></r>\n<r><rPr><b/></rPr><t>12</t></r><rPh><t>yomi</t></rPh>";
        Book book = Samples.withRows("<row><c t='s'><v>0</v></c><c t='inlineStr'><is>" + rich + "</is></c></row>")
                .part(Samples.STRINGS, "<sst><si>" + rich + "</si></sst>")
                .open();

        assertThat(Samples.cells(book)).containsExactly("A1 TEXT 4Ø12", "B1 TEXT 4Ø12");
    }

    @Test
    void escapesAreUndoneOnceAndWhitespaceIsBlank() {
        Book book = Samples.withRows(5, i -> "<row><c t='s'><v>" + i + "</v></c></row>")
                .part(
                        Samples.STRINGS,
                        "<sst><si><t>a_x000A_b &amp; c</t></si><si><t> \u00a0_x000D_</t></si><si/>"
                                + "<si><t>_x005F_x0041_</t></si><si><t>b_x (cm)_</t></si></sst>")
                .open();

        assertThat(Samples.cells(book)).containsExactly("A1 TEXT a\nb & c", "A4 TEXT _x0041_", "A5 TEXT b_x (cm)_");
        assertThat(book.sheets().get(0).rows()).hasSize(3);
    }

    @Test
    void cellsWithoutAddressFollowTheLastOneAndRowsAreSorted() {
        Book book = Samples.withRows("<row r='5'><c r='AA5'><v>1</v></c><c/><c><v>2</v></c></row>" + ONE
                        + "<row r='2'><c><v>3</v></c></row><row r='5'><c><v>4</v></c></row>")
                .open();

        assertThat(Samples.cells(book))
                .containsExactly("A2 NUMBER 3", "A5 NUMBER 4", "AA5 NUMBER 1", "AC5 NUMBER 2", "A6 NUMBER 1");
    }

    @Test
    void isoDatesAndTimesAreRead() {
        Book book = Samples.withRows("<row><c t='d'><v>2024-02-01T00:00:00Z</v></c><c t='d'><v>01:01:06</v></c>"
                        + "<c t='d' s='1'><v>1899-12-30T01:03:00</v></c><c t='d'><v>soon</v></c></row>")
                .open();

        assertThat(Samples.cells(book))
                .containsExactly("A1 DATE 2024-02-01", "B1 TIME 1:01:06", "C1 TIME 1:03", "D1 ERROR soon");
    }

    @Test
    void strictWorkbooksWithPrefixesAndThe1904SystemAreRead() {
        String strict = " xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'>";
        Book book = Samples.withRows("")
                .part(
                        Samples.WORKBOOK,
                        "<x:workbook" + strict + "<x:workbookPr date1904='true'/><x:sheets>"
                                + "<x:sheet name='Muros' q:id='s1'/></x:sheets></x:workbook>")
                .part(
                        Samples.STYLES,
                        "<styleSheet><cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs><xf numFmtId='14'/>"
                                + "</cellXfs><dxfs><numFmt numFmtId='14' formatCode='0'/></dxfs></styleSheet>")
                .part(Samples.SHEET, "<x:worksheet" + strict + "<x:row><x:c><x:v>1</x:v></x:c></x:row></x:worksheet>")
                .open();

        assertThat(Samples.cells(book)).containsExactly("A1 DATE 1904-01-02");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12d", "0,18", "NaN", "1..2"})
    void aNumberThatIsNoneIsAnError(String stored) {
        assertThat(Samples.cells(Samples.withRows("<row><c><v>" + stored + "</v></c></row>")
                        .open()))
                .containsExactly("A1 ERROR " + stored);
    }

    @Test
    void repeatedValuesShareOneCell() {
        GridRow row = Samples.withRows("<row><c><v>0.18</v></c><c><v>1.8E-1</v></c></row>")
                .open()
                .sheets()
                .get(0)
                .rows()
                .get(0);

        assertThat(row.cell(0)).isEqualTo(Cell.ofNumber(0.18)).isSameAs(row.cell(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<row><c>",
                "<row><c t='s'><v>7</v></c></row>",
                "<row><c r='A1'><v>1</v></c><c r='A1'><v>2</v></c></row>",
                "<row><c r='XFE1'><v>1</v></c></row>",
                "<row r='1048577'><c><v>1</v></c></row>",
                "<row r='x'/>"
            })
    void aDamagedSheetIsAProblemAndTheRestIsRead(String rows) {
        Book book = Samples.withRows(rows)
                .part(
                        Samples.WORKBOOK,
                        "<workbook><sheets><sheet name='Muros' r:id='s1'/><sheet name='Gráfico' r:id='chart'/>"
                                + "<sheet name='Vigas' r:id='s2'/></sheets></workbook>")
                .part("xl/worksheets/sheet2.xml", "<worksheet><sheetData>" + ONE + "</sheetData></worksheet>")
                .open();

        assertThat(book.sheets()).extracting(Grid::name).containsExactly("Vigas");
        assertThat(book.problems()).map(Phrase::en).singleElement().asString().contains("«Muros» of obra.xlsx");
    }

    @ParameterizedTest
    @CsvSource({"Always,8", "Always,0", "AlwaysWithCompatibility,8", "Never,0"})
    void everyWayOfZippingReadsAlike(Zip64Mode mode, int method, @TempDir Path folder) throws IOException {
        byte[] saved = Samples.saved("obra.xlsx");
        Path copy = folder.resolve("obra.xlsx");
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(saved));
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(copy)) {
            out.setUseZip64(mode);
            out.setMethod(method);
            out.setComment("a comment");
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                in.transferTo(out);
                out.closeArchiveEntry();
            }
        }

        assertThat(Samples.cells(Books.open(copy))).isEqualTo(Samples.cells(Books.open("obra.xlsx", saved)));
    }

    @Test
    void whatPoiStreamsOutIsRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            workbook.createSheet().createRow(0).createCell(0).setCellValue("M1");
            workbook.write(bytes);
        }

        assertThat(Samples.cells(Books.open("obra.xlsx", bytes.toByteArray()))).containsExactly("A1 TEXT M1");
    }

    @Test
    void anExternalEntityIsNeverRead(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "elsewhere");
        Samples sample = Samples.withRows("<row><c t='s'><v>0</v></c></row>")
                .part(
                        Samples.STRINGS,
                        "<!DOCTYPE sst [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><sst><si><t>&e;</t></si></sst>");

        assertThatThrownBy(sample::open).hasMessageContaining("damaged");
    }
}
