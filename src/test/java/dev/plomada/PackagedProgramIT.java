package dev.plomada;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.docs.Pages;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual with nothing but the archive. The files that it types are the guide's own blocks. */
class PackagedProgramIT {
    private static Installed installed;
    private static Path pack;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        installed = Installed.in(folder);
        pack = installed.home().resolve("my-rules/provincia-2027");
    }

    private static Run expect(int status, String line, String... words) throws Exception {
        Run run = installed.plomada(line);

        assertThat(run.status()).as("%s: %s", line, run).isEqualTo(status);
        assertThat(run.out() + run.err()).contains(words).doesNotContain("Exception");
        return run;
    }

    @Test
    void aRegulatorAmendsTestsAndPublishes() throws Exception {
        expect(0, "rules list --code inpres-cirsoc-103-iii-2018", "4.2.1", "tie-concrete");
        expect(
                0,
                "rules explain 4.1.2",
                "Panel area",
                "Inputs: ",
                "Reading: ",
                "04-panels.drl:",
                "rule \"panel-area\"");
        expect(0, "rules coverage --code cirsoc-501-2007", "automated", "checklist", "informative");
        expect(
                0,
                "rules new provincia-2027 --extends inpres-cirsoc-103-iii-2018 --amend tie-concrete --withdraw mortar-cubes --rules my-rules",
                "pack.yaml");
        expect(0, "rules lint --rules my-rules", "No mistakes");
        tightenTheLimit();
        addASheetAndItsRule();
        expect(
                0,
                "rules diff rules my-rules samples",
                "changed: tie-concrete",
                "+ check.atLeast($t.concrete, 25);",
                "added: parapet-height",
                "withdrawn: mortar-cubes",
                "casa-zona4.xlsx: CHANGES from compliant to noncompliant",
                "provincia-2027 art. 1 · Tie CE1: passes → fails",
                "galpon.xlsx: stays noncompliant");
        submitUnderTheNewPack();
    }

    private static void tightenTheLimit() throws Exception {
        Disk.edit(pack.resolve("pack.yaml"), "# inForce", "inForce");
        Disk.edit(pack.resolve("rules.drl"), "$t.concrete, 20", "$t.concret, 25");
        Run lint = expect(1, "rules lint --rules my-rules", "rules.drl:20: Tie has no field «concret»");
        expect(
                2,
                "check samples/casa-zona4.xlsx --rules my-rules",
                lint.out().lines().findFirst().orElseThrow());
        Disk.edit(pack.resolve("rules.drl"), "concret,", "concrete,");
        expect(1, "rules test --rules my-rules", "expected pass (limit 20) and found fail");
        Path cases = pack.resolve("cases/tie-concrete.yaml");
        Disk.edit(cases, "H-20", "H-25");
        Disk.edit(cases, "19.9", "24.9");
        Disk.edit(cases, "limit: 20", "limit: 25");
        expect(0, "rules test --rules my-rules", "0 not");
    }

    private static void addASheetAndItsRule() throws Exception {
        List<String> blocks = Pages.blocks("docs/authoring.md");
        assertThat(Pages.blocks("docs/reglas.md")).startsWith(blocks.get(0), blocks.get(1));
        Files.writeString(pack.resolve("columns.yaml"), blocks.get(0), StandardOpenOption.APPEND);
        Files.writeString(pack.resolve("rules.drl"), blocks.get(1), StandardOpenOption.APPEND);
        expect(1, "rules lint --rules my-rules", "«parapet-height» needs in cases/");
        Files.writeString(pack.resolve("cases/cases.yaml"), blocks.get(2), StandardOpenOption.APPEND);
        Files.writeString(
                pack.resolve("cases/casos.yaml"), Pages.blocks("docs/reglas.md").get(2));
        expect(0, "rules lint --rules my-rules", "No mistakes");
        expect(0, "rules test --rules my-rules", "12 cases as expected");
    }

    private static void submitUnderTheNewPack() throws Exception {
        expect(0, "template --code provincia-2027 --rules my-rules --output provincia.xlsx", "provincia.xlsx");
        try (XSSFWorkbook workbook =
                        new XSSFWorkbook(Files.newInputStream(installed.home().resolve("provincia.xlsx")));
                OutputStream out = Files.newOutputStream(installed.home().resolve("obra.xlsx"))) {
            type(workbook.getSheet("Walls"), Map.of(0, "M1", 3, "confined", 9, "180"));
            type(workbook.getSheet("Parapets"), Map.of(0, "A1", 1, "M1", 3, "95 cm"));
            type(workbook.getSheet("Parapets"), Map.of(0, "A2", 1, "M1"));
            type(workbook.getSheet("Ties"), Map.of(0, "CE1", 7, "AL 220", 8, "H-20"));
            workbook.write(out);
        }
        expect(
                1,
                "check obra.xlsx --rules my-rules",
                "In force from",
                "provincia-2027 art. 3 · Parapet A1 · Parapets!D2",
                "0.95 m; at most 0.9 m",
                "Fill in «Height» in Parapets. Parapets!D3",
                "provincia-2027 art. 1 · Tie CE1",
                "INPRES-CIRSOC 103 Parte III art. 4.2.2 · Tie CE1");
    }

    private static void type(Sheet sheet, Map<Integer, String> cells) {
        org.apache.poi.ss.usermodel.Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        cells.forEach((column, text) -> row.createCell(column).setCellValue(text));
    }

    @Test
    void theLibraryExampleCompilesAndRuns() throws Exception {
        Files.writeString(
                installed.home().resolve("Example.java"),
                Pages.blocks("docs/library.md").get(0));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Run run = installed.run(List.of(java, "-cp", "plomada.jar", "Example.java", "samples/galpon.xlsx"));

        assertThat(run.out())
                .as(run.err())
                .startsWith("NONCOMPLIANT")
                .contains("9.1.5.4.4.2(b) Columnas!G2 Column tie spacing: 200 mm");
    }
}
