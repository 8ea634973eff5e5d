package dev.plomada.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @Test
    void theManualStatesTheLimits() throws IOException {
        List<String> stated = Pattern.compile("\\| (\\d[\\d ]*\\w*) \\|")
                .matcher(Files.readString(Path.of("docs/files.md")))
                .results()
                .map(figure -> figure.group(1).replace(" ", ""))
                .toList();

        assertThat(stated)
                .containsExactly(
                        Limits.FILE_BYTES / Limits.MEGABYTE + "MB",
                        Limits.XLS_BYTES / Limits.MEGABYTE + "MB",
                        Limits.XLS_TEXT_BYTES / Limits.MEGABYTE + "MB",
                        Limits.UNPACKED_BYTES / Limits.MEGABYTE + "MB",
                        "" + Limits.PARTS,
                        "" + Limits.SHEETS,
                        "" + Limits.ROWS,
                        "" + Limits.CELLS,
                        "" + Limits.CELL_LENGTH,
                        "" + Limits.MERGES,
                        Limits.VALUE_BYTES / Limits.MEGABYTE + "MB",
                        Limits.FORMULA_BYTES / Limits.MEGABYTE + "MB",
                        Limits.FORMULA_SECONDS + "s");
    }

    @Test
    void aHundredThousandRowsOfFortyColumnsAreRead() {
        String rest = ";0,18".repeat(39) + "\n";
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 100_000; i++) {
            text.append('M').append(i).append(rest);
        }

        assertThat(csv(text.toString()).sheets().get(0).rows()).hasSize(100_000).allMatch(row -> row.width() == 40);
    }

    @Test
    void formattingToTheLastRowAndCompressibleStylesAreFine() {
        Book book = Samples.withRows(1_048_576, i -> i == 0 ? "<row><c><v>1</v></c></row>" : "<row><c s='1'/></row>")
                .part(
                        Samples.STYLES,
                        "<styleSheet><cellXfs>",
                        60_000,
                        i -> "<xf numFmtId='0'/>",
                        "</cellXfs></styleSheet>")
                .open();

        assertThat(Samples.cells(book)).containsExactly("A1 NUMBER 1");
    }

    @Test
    void aLargeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("a.csv");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(Limits.FILE_BYTES + 1);
        }

        assertThatThrownBy(() -> Books.content(path)).hasMessageStartingWith("a.csv is over the limit of 100 MB");
        assertThatThrownBy(() -> Books.open(folder)).hasMessageContaining("over the limit of 100 MB");
    }

    @Test
    void theUnpackedSizeIsCappedAndCannotBeUnderstated() {
        assertThatThrownBy(() -> Books.open("a.xlsx", declaring(Limits.UNPACKED_BYTES + 1)))
                .hasMessageContaining("MB unpacked");
        assertThat(Books.open("a.xlsx", declaring(10)).problems()).hasSize(1);
    }

    @Test
    void rowsAreAcceptedUpToTheLimit() {
        assertThat(csv("a\n".repeat(Limits.ROWS)).sheets().get(0).rows()).hasSize(Limits.ROWS);
        assertThatThrownBy(() -> csv("a\n".repeat(Limits.ROWS + 1))).hasMessageContaining(Limits.ROWS + " rows");
    }

    @Test
    void aCellIsAcceptedUpToTheLimit() {
        assertThat(Samples.cells(csv("x".repeat(Limits.CELL_LENGTH)))).hasSize(1);
        assertThatThrownBy(() -> csv("a;b\nc;" + "x".repeat(Limits.CELL_LENGTH + 1)))
                .hasMessageContaining("sheet «Muros», cell B2");
        assertThatThrownBy(Samples.withRows("<row><c t='s'><v>0</v></c></row>")
                        .part(Samples.STRINGS, "<sst><si><t>" + "x".repeat(5_000_000) + "</t></si></sst>")::open)
                .hasMessageContaining("sheet «Muros», cell A1");
        assertThatThrownBy(() -> csv(";".repeat(3_000_000))).hasMessageContaining("too long, row 1");
    }

    @Test
    void cellsFarToTheRightCountForTheirWholeRow() {
        assertThatThrownBy(Samples.withRows(1000, i -> "<row><c r='XFD" + (i + 1) + "'><v>1</v></c></row>")::open)
                .hasMessageContaining(Limits.CELLS + " cells");
    }

    @Test
    void mergesSheetsAndPartsAreCounted() {
        Samples merges = Samples.withRows(Limits.MERGES + 1, i -> "<mergeCell ref='A1:B1'/>");
        Samples sheets = Samples.withRows("")
                .part(Samples.WORKBOOK, "<workbook>", Limits.SHEETS + 1, i -> "<sheet name='a'/>", "</workbook>");
        Samples parts = Samples.withRows("");
        for (int i = 0; i < Limits.PARTS; i++) {
            parts.part("p" + i, "");
        }

        assertThatThrownBy(merges::open).hasMessageContaining(Limits.MERGES + " merged blocks");
        assertThatThrownBy(sheets::open).hasMessageContaining(Limits.SHEETS + " sheets");
        assertThatThrownBy(parts::open).hasMessageContaining(Limits.PARTS + " inner parts");
    }

    @Test
    void aHugeTableOfStringsIsRefused() {
        String wide = "Φ" + "x".repeat(30_000);
        int count = Limits.VALUE_BYTES / (2 * wide.length()) + 1;
        Samples xlsx = Samples.withRows("")
                .part(Samples.STRINGS, "<sst>", count, i -> "<si><t>" + i + wide + "</t></si>", "</sst>");
        byte[] xls = Samples.written("xls", workbook -> {
            var row = workbook.createSheet().createRow(0);
            for (int i = 0; i < 120; i++) {
                row.createCell(i).setCellValue(i + wide);
            }
        });

        assertThatThrownBy(xlsx::open).hasMessageContaining("MB of distinct values");
        assertThatThrownBy(() -> Books.open("a.xls", xls)).hasMessageContaining("MB of text");
    }

    @Test
    void xmlThatWouldFillTheParserIsDamage() {
        List<Samples> samples = List.of(
                Samples.withRows("<row spans='" + "1".repeat(5_000_000) + "'/>"),
                Samples.withRows("<!--" + "1".repeat(5_000_000) + "-->"),
                Samples.withRows("<a>".repeat(200) + "</a>".repeat(200)),
                Samples.withRows(10_000, i -> "<row a" + i + "='1'/>"));

        assertThat(samples)
                .allSatisfy(sample -> assertThat(sample.open().problems()).hasSize(1));
    }

    /** A workbook whose last part, the sheet, declares this unpacked size. */
    private static byte[] declaring(int size) {
        byte[] content = Samples.withRows("").bytes();
        int header = new String(content, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).putInt(header + 24, size);
        return content;
    }

    private static Book csv(String text) {
        return Books.open("Muros.csv", Samples.utf8(text));
    }
}
