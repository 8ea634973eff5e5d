package dev.plomada.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plomada.text.Phrase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FoldersTest {
    @TempDir
    Path root;

    @Test
    void everyWorkbookIsFoundInPathOrder() throws IOException {
        write("z.XLSX", "a.ods", "loose.csv", "~$z.xlsx", ".~lock.a.ods#", ".git/x.xlsx", "plan.pdf");
        write("casa/Proyecto.csv", "casa/Muros.tsv", "casa/b.xls", "casa/old/Muros.csv");

        assertThat(find(root))
                .containsExactly("a.ods", "casa", "casa/b.xls", "casa/old/Muros.csv", "loose.csv", "z.XLSX");
        assertThat(find(root.resolve("casa"))).containsExactly("casa", "casa/b.xls", "casa/old/Muros.csv");
        assertThatThrownBy(() -> find(root.resolve("none"))).hasMessageStartingWith("none does not exist");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkBackUpIsNoLoop() throws IOException {
        write("a/b.xlsx");
        Files.createSymbolicLink(root.resolve("a/up"), root);

        assertThat(find(root)).containsExactly("a/b.xlsx");
    }

    @Test
    void aFolderOfCsvFilesIsOneWorkbookEvenIfOneIsBad() throws IOException {
        write("casa/Proyecto.csv", "casa/Muros.tsv", "casa/~$Muros.csv", "casa/b.xlsx");
        Files.writeString(root.resolve("casa/Vigas.csv"), "%PDF-1.7");
        Book book = Books.open(root.resolve("casa/."));

        assertThat(book.name()).isEqualTo("casa");
        assertThat(book.sheets()).extracting(Grid::name).containsExactly("Muros", "Proyecto");
        assertThat(book.problems()).map(Phrase::en).singleElement().asString().startsWith("Vigas.csv is a PDF");
        Files.writeString(root.resolve("casa/Muros.tsv"), "changed");
        assertThat(Books.open(root.resolve("casa")).sha256()).isNotEqualTo(book.sha256());
    }

    @Test
    void whatIsNotThereIsNamedWithoutItsPath() {
        assertThatThrownBy(() -> Books.open(root.resolve("a.xlsx"))).hasMessageStartingWith("a.xlsx does not exist");
        assertThatThrownBy(() -> Books.open(root)).hasMessageContaining("no CSV files");
        assertThatThrownBy(() -> Books.content(root)).hasMessageContaining("is a folder");
    }

    private List<String> find(Path folder) {
        return Books.find(folder, "Proyecto"::equals).stream()
                .map(path -> root.relativize(path).toString().replace('\\', '/'))
                .toList();
    }

    private void write(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(root.resolve(name).getParent());
            Files.writeString(root.resolve(name), "a;b\n");
        }
    }
}
