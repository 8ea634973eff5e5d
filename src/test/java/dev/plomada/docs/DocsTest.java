package dev.plomada.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.Run;
import dev.plomada.Shipped;
import dev.plomada.engine.logic.Arithmetic;
import dev.plomada.engine.logic.Check;
import dev.plomada.engine.logic.Groups;
import dev.plomada.engine.logic.Helper;
import dev.plomada.engine.logic.Lookups;
import dev.plomada.engine.logic.Mechanics;
import dev.plomada.engine.logic.Statistics;
import dev.plomada.engine.pack.Pack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocsTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!http|#)([^)#]+)");

    @Test
    void theWorkbookReferenceIsCurrent() throws IOException {
        Pages.assertCurrent("docs/workbook.md", WorkbookPage.builtIn());
    }

    @Test
    void theCatalogueIsCurrent() throws IOException {
        Pages.assertCurrent("docs/catalogue.md", PackPage.index());
        for (Pack pack : Shipped.PLOMADA.packs().all()) {
            Pages.assertCurrent("docs/packs/" + pack.id() + ".md", PackPage.of(pack));
        }
    }

    @Test
    void theReadmeShowsRealOutput() throws IOException {
        String report = Run.of("check", Shipped.fixture("galpon")).out();

        assertThat(report.lines())
                .containsSubsequence(Pages.blocks("README.md")
                        .get(0)
                        .lines()
                        .filter(line -> !line.equals("…"))
                        .toList());
    }

    @Test
    void theReferenceNamesEveryHelper() throws IOException {
        String page = Files.readString(Path.of("docs/rule-language.md"));
        Stream<String> helpers = Stream.of(
                        Arithmetic.class, Lookups.class, Groups.class, Statistics.class, Mechanics.class, Check.class)
                .flatMap(owner -> Stream.of(owner.getMethods()))
                .filter(method -> method.isAnnotationPresent(Helper.class))
                .map(java.lang.reflect.Method::getName);

        assertThat(helpers.filter(name -> !page.contains("`" + name + "`") && !page.contains("`" + name + "(")))
                .isEmpty();
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        try (Stream<Path> pages = Stream.concat(Stream.of(Path.of("README.md")), Files.walk(Path.of("docs")))) {
            for (Path page :
                    pages.filter(file -> file.toString().endsWith(".md")).toList()) {
                LINK.matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("in %s", page)
                                .exists());
            }
        }
    }
}
