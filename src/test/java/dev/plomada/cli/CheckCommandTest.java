package dev.plomada.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plomada.Disk;
import dev.plomada.Fixture;
import dev.plomada.Run;
import dev.plomada.Shipped;
import dev.plomada.authoring.Draft;
import dev.plomada.text.Digest;
import dev.plomada.text.Language;
import dev.plomada.text.UserError;
import dev.plomada.yaml.Yaml;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    private static final Path FACTORY = Shipped.fixture("galpon");
    private static final Path HOUSE = Shipped.fixture("casa-zona4");

    @TempDir
    Path folder;

    private Path house(String name, String changes) throws IOException {
        Fixture house = Fixture.named("casa-zona4");
        Draft draft = house.draft().change(Yaml.parse("test", changes.getBytes(StandardCharsets.UTF_8)));
        return Files.write(folder.resolve(name), Fixture.workbook(house.pack(), draft, Language.ES));
    }

    @Test
    void aViolationHasEverythingThatTheContractPromises() throws IOException {
        Run run = Run.of("check", FACTORY, "--format", "json");
        JsonNode tie = run.json().get("findings").findParents("rule").stream()
                .filter(finding -> finding.get("rule").asText().equals("column-tie-spacing"))
                .findFirst()
                .orElseThrow();

        assertThat(run.status()).isOne();
        assertThat(run.json().get("schemaVersion").asInt()).isOne();
        assertThat(run.json().at("/source/sha256").asText()).isEqualTo(Digest.of(Files.readAllBytes(FACTORY)));
        assertThat(run.json().at("/packs/0/sha256").asText()).hasSize(64);
        assertThat(Stream.of("status", "pack", "article", "kind", "element", "cell", "comparison", "working", "remedy")
                        .map(field -> tie.get(field).asText()))
                .containsExactly(
                        "fail",
                        "cirsoc-501-2007",
                        "9.1.5.4.4.2(b)",
                        "column",
                        "C1",
                        "Columnas!G2",
                        "<=",
                        "min(16 × 12, 48 × 6, 200) = 192 mm",
                        "Space the ties at 190 mm or less.");
        assertThat(tie.get("actual")).hasToString("{\"value\":200,\"unit\":\"mm\"}");
        assertThat(tie.get("limit")).hasToString("{\"value\":192,\"unit\":\"mm\"}");
        assertThat(Run.of("check", FACTORY, "--format", "json").out()).isEqualTo(run.out());
    }

    @Test
    void theTextOpensWithTheVerdictThenViolationsThenMissingDataByColumn() throws IOException {
        String text = Run.of("check", house("casa.xlsx", "set: {C1.cover: 30, wall.joint: ~}"), "--lang", "es")
                .out();

        assertThat(text)
                .startsWith("casa.xlsx: NO CUMPLE. 1 incumplimiento,")
                .containsSubsequence(
                        "Temas sin verificar: obra.", "INCUMPLIMIENTOS (1)", "Columnas!I2", "DATOS QUE FALTAN (1)");
        assertThat(text).containsOnlyOnce("Complete «Junta» en Muros. Muros!M2, Muros!M3");
    }

    @Test
    void passesAreCountedAlwaysAndListedOnRequest() throws IOException {
        JsonNode counted = Run.of("check", HOUSE, "--format", "json").json();

        assertThat(counted.get("findings")).isEmpty();
        assertThat(Run.of("check", HOUSE, "--format", "json", "--all").json().get("findings"))
                .hasSize(counted.at("/summary/pass").asInt())
                .isNotEmpty();
    }

    @Test
    void strengthRunsOnceThereIsALoadUnlessTopicsSayOtherwise() throws IOException {
        Path unloaded = house(
                "casa.xlsx",
                "set: {wall.axial: ~, wall.shear: ~, wall.seismicShear: ~, wall.leastSeismicAxial: ~, column.axial: ~}");

        assertThat(Run.of("check", unloaded).out())
                .startsWith("casa.xlsx: COMPLIANT.")
                .contains("Topics left out: strength, site.");
        assertThat(Run.of("check", unloaded, "--topics", "materials,strength").status())
                .isEqualTo(3);
        assertThat(Run.of("check", HOUSE, "--topics", "site").out()).contains("INCOMPLETE", "nothing was checked");
    }

    @Test
    void theRegulationComesFromTheOptionTheWorkbookOrTheZone() throws IOException {
        assertThat(Run.of("check", house("zero.xlsx", "set: {project.zone: 0}"), "--format", "json")
                        .json()
                        .at("/packs/0/id")
                        .asText())
                .isEqualTo("cirsoc-501-2007");
        assertThat(Run.of("check", house("named.xlsx", "set: {project.regulation: CIRSOC 501}"))
                        .out())
                .contains("NONCOMPLIANT", "art. 4.2");
        assertThat(Run.of("check", HOUSE, "--code", "cirsoc-501-2007").status()).isOne();
        assertThat(Run.of("check", house("neither.xlsx", "set: {project.zone: ~}"))
                        .out())
                .contains("UNREADABLE", "fill in «Regulation» or «Seismic zone»");
        assertThat(Run.of("check", house("other.xlsx", "set: {project.regulation: Eurocode 6}"))
                        .out())
                .contains("UNREADABLE", "Proyecto!B4", "cirsoc-501-2007");
    }

    @Test
    void whatIsNoScheduleGetsOneSentenceAndStatusTwo() throws IOException {
        Path empty = folder.resolve("vacio.xlsx");
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(empty)) {
            workbook.createSheet("Hoja1");
            workbook.write(out);
        }
        for (Path file : List.of(
                Files.writeString(folder.resolve("texto.xlsx"), "Hola"),
                empty,
                folder.resolve("nada.xlsx"),
                Files.createDirectory(folder.resolve("carpeta")))) {
            Run run = Run.of("check", file);

            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out())
                    .hasLineCount(1)
                    .contains(file.getFileName().toString())
                    .doesNotContain("Exception");
        }
    }

    @Test
    void aFolderIsReportedInPathOrderAndABadFileStopsNothing() throws IOException {
        Files.copy(HOUSE, folder.resolve("a.xlsx"));
        house("d.xlsx", "set: {MI.sandSize: ~}");
        assertThat(Run.of("check", folder).status()).isEqualTo(3);
        Files.copy(Shipped.fixture("casa-zona4-fallas"), folder.resolve("c.xlsx"));
        assertThat(Run.of("check", folder).status()).isOne();
        Files.writeString(folder.resolve("b.xlsx"), "Hola");
        Files.writeString(folder.resolve("~$a.xlsx"), "lock");

        Run run = Run.of("check", folder, "--format", "jsonl");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out().lines().map(line -> line.replaceAll(".*\"verdict\":\"(\\w+)\".*", "$1")))
                .containsExactly("compliant", "unreadable", "noncompliant", "incomplete");
        assertThat(run.err()).contains("SUMMARY of 4 schedules", "CIRSOC 501 art. 8.1.2.3");
    }

    @Test
    void changingALimitChangesTheNextResult() throws IOException {
        Path narrow = house("casa.xlsx", "set: {C1.section: 19x40}");
        Path rules = Disk.copyTree(Path.of("rules/cirsoc-501-2007"), folder.resolve("rules/cirsoc-501-2007"))
                .getParent();
        assertThat(Run.of("check", narrow, "--rules", rules).status()).isZero();

        Disk.edit(
                rules.resolve("cirsoc-501-2007/09-columns.drl"),
                "check.atLeast($c.section.smaller, 180)",
                "check.atLeast($c.section.smaller, 200)");
        Run run = Run.of("check", narrow, "--rules", rules);

        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("9.1.5.4.4.3(a)", "190 mm; at least 200 mm");
    }

    @Test
    void aBrokenPackStopsTheCheckEvenIfTheWorkbookDoesNotUseIt() throws IOException {
        Run run = Run.of("check", HOUSE, "--rules", Disk.pack(folder, "rule \"x\" when then end"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("rules.drl:1", "article");
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path copy = Files.copy(HOUSE, folder.resolve("casa.xlsx"));

        assertThat(Run.of("check", copy, "--output", folder.resolve("./casa.xlsx"))
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("template", "--output", copy).status()).isEqualTo(2);
        assertThat(copy).hasSameBinaryContentAs(HOUSE);
    }

    @Test
    void aReportThatIsCutShortLeavesTheOldOne() throws IOException {
        Path report = Files.writeString(folder.resolve("informe.txt"), "old");

        assertThatThrownBy(() -> Output.write(report, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("disk full");
                }))
                .isInstanceOf(UserError.class);

        assertThat(report).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("informe.txt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "check x.xlsx --format docx",
                "check x.xlsx --topics todo",
                "check x.xlsx --code nada",
                "check x.xlsx --nada",
                "template",
                "rules explain 99.9",
                "check x.xlsx --rules nada"
            })
    void misuseGetsOneLineAndStatusTwo(String line) {
        Run run = Run.of((Object[]) (line + " --lang es").split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines().filter(message -> !message.startsWith("Compilando")))
                .singleElement()
                .asString()
                .doesNotContain("Exception", " is ");
    }
}
