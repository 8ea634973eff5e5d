package dev.plomada.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the manual's pages, and keeps the generated ones current. */
public final class Pages {
    private static final Pattern BLOCK = Pattern.compile("```\\w*\\n(.*?)```", Pattern.DOTALL);

    private Pages() {}

    /** The fenced blocks of a page, in order. */
    public static List<String> blocks(String page) throws IOException {
        return BLOCK.matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** With {@code -Ddocs=write} the page is rewritten first. */
    static void assertCurrent(String page, String expected) throws IOException {
        if ("write".equals(System.getProperty("docs"))) {
            Disk.write(Path.of(page), expected);
        }
        assertThat(Files.readString(Path.of(page)).equals(expected))
                .as("%s is out of date; run mvn test -Dtest=DocsTest -Ddocs=write", page)
                .isTrue();
    }

    static String row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell.toString().replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    static String head(String... titles) {
        return row((Object[]) titles) + "|---".repeat(titles.length) + "|\n";
    }
}
