package dev.plomada.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "windows-1252,false"
    })
    void theEncodingIsRecognised(String charset, boolean marked) {
        byte[] content = ((marked ? "\ufeff" : "") + "ID;f’u\r\nC1;4Ø12\r\n").getBytes(Charset.forName(charset));
        Book book = Books.open("Columnas.CSV", content);

        assertThat(book.sheets()).extracting(Grid::name).containsExactly("Columnas");
        assertThat(Samples.cells(book)).containsExactly("A1 TEXT ID", "B1 TEXT f’u", "A2 TEXT C1", "B2 TEXT 4Ø12");
    }

    @Test
    void aStrayByteSpoilsOnlyItsOwnCell() {
        byte[] content = "Sección;Dirección;f’u\nx;4Ø12;1\n".getBytes(java.nio.charset.StandardCharsets.UTF_8);
        content[content.length - 2] = (byte) 0xE9;

        assertThat(Samples.cells(Books.open("Columnas.csv", content))).contains("A1 TEXT Sección", "B2 TEXT 4Ø12");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID;e\nM1;0,18",
                "ID\te\nM1\t0,18",
                "ID,e\nM1,\"0,18\"",
                "Casa, Mendoza\nPérez, Juan\nCalle 1, lote 2\nID;e\nM1;0,18",
                "Obra,casa\nID;e;h\nM0;0,18;2,5\nM1;0,18;2,6",
                "Obra; casa; lote\nID,e,nota\nM1,\"0,18\",a;b;c;d",
                "ID,e,nota\nM0,1,\"a;\nb;\nc;\nd;\ne;\"\nM1,\"0,18\",",
                "ID;e;barra\nM0;1;1/2\"\nM1;0,18;3/8\"",
                "sep=|\nID|e\nM1|0,18",
                "\"sep=;\"\r\nID;e\rM1;0,18"
            })
    void neitherTitlesNorDecimalCommasHideTheDelimiter(String text) {
        List<GridRow> rows = open(text).sheets().get(0).rows();
        GridRow last = rows.get(rows.size() - 1);

        assertThat(last.cell(0)).isEqualTo(Cell.ofText("M1"));
        assertThat(last.cell(1)).isEqualTo(Cell.ofText("0,18"));
    }

    @Test
    void aSingleColumnKeepsItsDecimals() {
        assertThat(Samples.cells(open("Resistencia\n12,5\n13,1")))
                .containsExactly("A1 TEXT Resistencia", "A2 TEXT 12,5", "A3 TEXT 13,1");
    }

    @Test
    void rowsAreNumberedAsASpreadsheetShowsThem() {
        assertThat(Samples.cells(open("sep=;\n\n\"Altura\n(m)\";b\n; \n=1+1;")))
                .containsExactly("A2 TEXT Altura\n(m)", "B2 TEXT b", "A4 TEXT =1+1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID;e;nota\nM1;18;\"sin cerrar\nM2;18;x",
                "ID;e;nota\nM1;\";a\nM2;\";b",
                "ID, e, nota\nM1,\"18, a\nM2, 18, 1/2\" x\nM3, 18, c"
            })
    void aStrayQuoteNeverSwallowsRowsInSilence(String text) {
        assertThatThrownBy(() -> open(text)).hasMessageContaining("Muros.csv has an unclosed quotation mark in row 2");
    }

    @Test
    void aPlainTableIsReadWhateverItsName() {
        assertThat(Samples.cells(Books.open("Muros.xls", Samples.utf8("ID\te\nM1\t18\n"))))
                .containsExactly("A1 TEXT ID", "B1 TEXT e", "A2 TEXT M1", "B2 TEXT 18");
    }

    private static Book open(String text) {
        return Books.open("Muros.csv", Samples.utf8(text));
    }
}
