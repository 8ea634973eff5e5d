package dev.plomada.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.Shipped;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options of {@code check} that are about reports. */
class ReportOptionsTest {
    private static final Path GALPON = Shipped.fixture("galpon");

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int check(Object... arguments) {
        return Main.run(
                Stream.concat(
                                Stream.of("check", "--lang", "en"),
                                Stream.of(arguments).map(String::valueOf))
                        .toArray(String[]::new),
                out,
                err);
    }

    @Test
    void aBinaryFormatNeedsAFile() {
        assertThat(check(GALPON, "--format", "pdf")).isEqualTo(2);
        assertThat(out.size()).isZero();
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("--output");
    }

    @Test
    void neitherTheWorkbookNorTheEarlierOneIsOverwritten() throws IOException {
        Path input = Files.copy(GALPON, folder.resolve("obra.xlsx"));

        assertThat(check(input, "--format", "xlsx", "--output", input)).isEqualTo(2);
        assertThat(check(GALPON, "--since", input, "--format", "xlsx", "--output", input))
                .isEqualTo(2);
        assertThat(input).hasSameBinaryContentAs(GALPON);
    }

    @Test
    void severalWorkbooksGetAReportEachWithoutTakingAnInputsPlace() throws IOException {
        Files.copy(GALPON, folder.resolve("obra.xlsx"));
        Path lookalike = Files.copy(GALPON, folder.resolve("obra-findings.xlsx"));
        Files.copy(GALPON, Files.createDirectory(folder.resolve("otra")).resolve("obra.xlsx"));

        assertThat(check(folder, "--format", "xlsx", "--output", folder)).isEqualTo(1);
        assertThat(lookalike).hasSameBinaryContentAs(GALPON);
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "otra",
                        "obra.xlsx",
                        "obra-findings.xlsx",
                        "obra-findings-findings.xlsx",
                        "obra-findings-2.xlsx",
                        "obra-findings-3.xlsx");
    }

    @Test
    void takesAnEarlierJsonReportAndWaivers() throws IOException {
        Path earlier = folder.resolve("antes.json");
        Path waivers = Files.writeString(folder.resolve("w.yaml"), """
                version: 1
                waivers: [{rule: column-tie-spacing, kind: column, element: C1, value: 200 mm, limit: 192 mm, name: R, reason: M, date: 2027-03-01}]
                """);
        check(GALPON, "--format", "json", "--output", earlier);

        assertThat(check(Shipped.fixture("galpon-corregido"), "--since", earlier, "--waivers", waivers))
                .isZero();
        assertThat(out.toString(StandardCharsets.UTF_8))
                .contains(
                        "CHANGES SINCE galpon.xlsx",
                        "FIXED: CIRSOC 501 art. 9.1.5.4.4.2(b) · Column C1",
                        "UNUSED: column-tie-spacing · C1");
    }

    @Test
    void aTextOrJsonCheckLoadsNoLibraryOfTheServerOrTheDocuments() throws Exception {
        Path log = folder.resolve("classes.log");
        for (String format : new String[] {"text", "json"}) {
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-verbose:class",
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "check",
                            GALPON.toString(),
                            "--format",
                            format)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();

            assertThat(process.waitFor()).isEqualTo(1);
            assertThat(Files.readAllLines(log, StandardCharsets.ISO_8859_1))
                    .anyMatch(line -> line.contains(" dev.plomada.Plomada "))
                    .noneMatch(
                            line -> line.matches(
                                    ".*] (io\\.javalin|org\\.eclipse\\.jetty|kotlin|gg\\.jte|com\\.lowagie|dev\\.plomada\\.web)\\..*"));
        }
    }
}
