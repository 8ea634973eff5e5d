package dev.plomada.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.text.Digest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that LibreOffice saved from obra.fods. */
class SavedFilesTest {
    private static final List<String> WALLS = List.of(
            "A1 TEXT Planilla de mampostería",
            "A2 TEXT 4Ø12",
            "B2 NUMBER 0.18",
            "C2 TIME 1:01:06",
            "D2 DATE 2024-02-01",
            "E2 PERCENT 0.45",
            "A3 NUMBER 18",
            "B3 TEXT M1",
            "C3 ERROR #DIV/0!",
            "E3 NUMBER 0");

    @ParameterizedTest
    @ValueSource(strings = {"obra.xlsx", "obra.xlsm", "obra.xls"})
    void everyFormatReadsAlikeWhateverItIsNamed(String file) {
        byte[] content = Samples.saved(file);
        Book book = Books.open("C:\\obras\\renamed.csv", content);

        assertThat(book.name()).isEqualTo("renamed.csv");
        assertThat(book.sha256()).isEqualTo(Digest.of(content));
        assertThat(book.problems()).isEmpty();
        assertThat(book.sheets()).extracting(Grid::name).containsExactly("Muros", "Cálculos");
        assertThat(book.sheets()).extracting(Grid::hidden).containsExactly(false, true);
        Grid walls = book.sheets().get(0);
        assertThat(Samples.cells(walls)).isEqualTo(WALLS);
        assertThat(walls.merges()).containsExactly(new Merge(0, 0, 0, 2));
        assertThat(walls.rows()).extracting(GridRow::hidden).containsExactly(false, false, true);
        assertThat(Samples.cells(book.sheets().get(1))).containsExactly("A1 NUMBER 0.36");
    }

    @Test
    void manyBooksOpenAtOnce() {
        List<byte[]> files = List.of(Samples.saved("obra.xlsx"), Samples.saved("obra.xls"));

        assertThat(IntStream.range(0, 60).parallel().mapToObj(i -> Samples.cells(Books.open("obra", files.get(i % 2)))))
                .containsOnly(WALLS);
    }
}
