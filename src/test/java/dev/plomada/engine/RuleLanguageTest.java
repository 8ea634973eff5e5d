package dev.plomada.engine;

import static dev.plomada.Grids.sheet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plomada.Disk;
import dev.plomada.Grids;
import dev.plomada.Plomada;
import dev.plomada.engine.pack.Pack;
import dev.plomada.model.Schedule;
import dev.plomada.report.ChecklistItem;
import dev.plomada.report.Finding;
import dev.plomada.report.Measure;
import dev.plomada.report.Notice;
import dev.plomada.report.Status;
import dev.plomada.schedule.Mapping;
import dev.plomada.sheet.Grid;
import dev.plomada.text.Language;
import dev.plomada.yaml.Defects;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a rule's author gets without asking for it. */
class RuleLanguageTest {
    private static final String HEAD = "@article(\"1\") @topic(\"geometry\") @es(\"Regla\") @en(\"Rule\")";

    private static final String RULES = rule(
                    "unequal", "$w : Wall(location != \"interior\")", "check.atLeast($w.thickness, 180);")
            + rule("not-in", "$w : Wall(type not in (\"plain\", \"confined\"))", "check.atLeast($w.thickness, 180);")
            + rule("either", "$w : Wall(length > m(5) || height > m(3))", "check.atLeast($w.thickness, 180);")
            + rule(
                    "branch",
                    "$w : Wall($h : height)",
                    "if ($h > m(3)) { check.atLeast($w.thickness, 270); } else { check.atLeast($w.thickness, 1 / 2 * 360); }")
            + rule("tolerance", "$w : Wall()", "check.atLeast($w.thickness, m(0.1) + m(0.08));")
            + rule("total", "$l : Level()", "check.atMost(sum($l.walls, w -> w.length), m(10));")
            + rule("two-readings", "$w : Wall()", "check.atLeast($w.thickness, reading(\"doubt\", 150, 200));")
            + rule(
                    "joined",
                    "$p : Project(zone > 2)\n $u : Unit(type == \"LCM\")\n $w : Wall(unit == $u)",
                    "check.atLeast($w.thickness, $u.width);")
            + rule(
                    "shared",
                    "$p : Panel()",
                    "check.on($p.column); check.atLeast($p.column.criticalLength, $p.height / 5);")
            + rule("detail", "$w : Wall()", "check.atMost($w.chase, 40);")
            + rule("root", "$w : Wall()", "check.atLeast(sqrt($w.thickness - 200), 1);")
            + rule("mistaken", "$w : Wall()", "check.atLeast(entry(\"a\", $w.type).a, 1);")
            + rule(
                    "steps",
                    "$w : Wall()",
                    "var r = $w.thickness / sqrt(16); check.strength($w.axial, 2 * (100 - pow($w.height / r, 2) / 100) * 1000);")
            + rule("loops", "$w : Wall()", "while (true) { check.atLeast($w.thickness, 1); }")
            + rule("recurses", "$w : Wall()", "check.atLeast(again($w, 1), 1);")
            + "function Value again(Wall w, Number n) { return again(w, n + 1); }";

    private static Plomada plomada;

    private static String rule(String name, String when, String then) {
        return "rule \"%s\"\n%s\nwhen\n%s\nthen\n%s\nend\n".formatted(name, HEAD, when, then);
    }

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        Disk.pack(folder, RULES);
        Disk.write(folder.resolve("trial/readings.yaml"), "doubt: {es: Duda, first: Leniently, second: Strictly}");
        Disk.write(
                folder.resolve("trial/columns.yaml"),
                "wall: {columns: {chase: {es: Canal, en: Chase, unit: mm, range: [0, 99], optional: detail}}}");
        plomada = Plomada.load(folder);
    }

    private static Outcomes run(String rule, Grid... sheets) {
        Pack pack = plomada.packs().named("trial");
        Schedule schedule =
                plomada.reader(pack).read(Grids.book(sheets), Mapping.NONE).schedule();
        return plomada.ruleBase(pack).run(schedule, own -> own.name().equals(rule), Language.EN, true);
    }

    private static Grid walls(String rows) {
        return sheet("Muros", "ID | Tipo | Ubicación | Largo (m) | Alto (m) | Espesor (mm)\n" + rows);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "unequal; M1 | | | 4 | 3 | 100; missing Muros!C2", "unequal; M1 | | interior | 4 | 3 |; ''",
                        "not-in; M1 | | | 4 | 3 | 100; missing Muros!B2",
                "either; M1 | | | 6 | | 100; fail Muros!F2", "either; M1 | | | 4 | | 100; missing Muros!E2",
                        "branch; M1 | | | 4 | | 300; missing Muros!E2",
                "branch; M1 | | | 4 | 3 | 179; fail Muros!F2", "tolerance; M1 | | | | | 180; pass Muros!F2",
                        "tolerance; M1 | | | | | 179.9; fail Muros!F2",
                "tolerance; M1 | | | | | grueso; missing Muros!F2", "two-readings; M1 | | | | | 200; pass Muros!F2",
                        "two-readings; M1 | | | | | 149; fail Muros!F2",
                "two-readings; M1 | | | | | 180; review Muros!F2", "root; M1 | | | | | 180; review Muros!A2"
            })
    void aBlankIsNeverZeroNorANo(String rule, String row, String expected) {
        assertThat(run(rule, walls(row)).findings().stream()
                        .map(finding -> finding.status().code() + " " + finding.cell())
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }

    @Test
    void aRowThatMayBelongToAGroupLeavesItsSumUnknown() {
        Finding finding = run(
                        "total",
                        sheet("Niveles", "Nivel | Altura (m)\nPB | 3"),
                        sheet("Muros", "ID | Nivel | Largo (m)\nM1 | PB | 6\nM2 | | 6"))
                .findings()
                .get(0);

        assertThat(finding.status()).isEqualTo(Status.MISSING);
        assertThat(finding.cell()).isEqualTo("Muros!B3");
    }

    @Test
    void aJoinMatchesWhatItMustAndWhatItMay() {
        Outcomes outcomes = run(
                "joined",
                sheet("Proyecto", "Zona | 3"),
                sheet("Mampuestos", "ID | Tipo | Ancho (mm)\nL | LCM | 180\nB | BHPH | 190"),
                sheet("Muros", "ID | Mampuesto | Espesor (mm)\nM1 | L | 170\nM2 | B | 170\nM3 | | 170"));

        assertThat(outcomes.findings())
                .extracting(finding ->
                        finding.status().code() + " " + finding.subject().element())
                .containsExactly("fail M1", "missing M3");
    }

    @Test
    void bothReadingsAreGivenWhenTheyDisagree() {
        assertThat(run("two-readings", walls("M1 | | | | | 180"))
                        .findings()
                        .get(0)
                        .message())
                .contains("Leniently: passes", "150 mm", "Strictly: fails", "200 mm");
    }

    @Test
    void aSharedTypeIsReportedOnceAtItsWorstUseEvenAcrossBatches() {
        String many = IntStream.range(0, 6000)
                .mapToObj(i -> "P" + i + " | " + (i == 10 ? 3.2 : i == 5990 ? 3.5 : 3) + " | CE1")
                .collect(Collectors.joining("\n"));
        List<Finding> findings = run(
                        "shared",
                        sheet("Encadenados", "ID | Zona crítica (cm)\nCE1 | 60"),
                        sheet("Paneles", "ID | Alto (m) | Columna\n" + many))
                .findings();

        assertThat(findings).singleElement().satisfies(finding -> {
            assertThat(finding.uses()).containsExactly("P10", "P5990");
            assertThat(finding.measure().limit().value()).isEqualTo(700);
            assertThat(finding.cell()).isEqualTo("Encadenados!B2");
        });
    }

    @Test
    void aDetailGoesOnTheChecklistOnlyWhileItsColumnIsAbsent() {
        Outcomes absent = run("detail", walls("M1 | | | 4"));

        assertThat(absent.summary().total()).isZero();
        assertThat(absent.checklist())
                .singleElement()
                .extracting(ChecklistItem::request)
                .isEqualTo("Add «Chase (mm)» to Walls.");
        assertThat(run("detail", sheet("Muros", "ID | Canal (mm)\nM1"))
                        .summary()
                        .missing())
                .isOne();
    }

    @Test
    void aRoundedPairNeverContradictsItsStatus() {
        assertThat(run("tolerance", walls("M1 | | | | | 179.99996"))
                        .findings()
                        .get(0)
                        .message())
                .isEqualTo("Rule: 179.99996 mm; at least 180 mm is required.");
    }

    @Test
    void theWorkingHasTheNumbersPutInAndItsSteps() {
        Measure measure = run("steps", sheet("Muros", "ID | Alto (m) | Espesor (mm) | Pu (kN)\nM1 | 3 | 200 | 64"))
                .findings()
                .get(0)
                .measure();

        assertThat(measure.working())
                .isEqualTo("2 × (100 − (3000 / 50)² / 100) × 1000 = 128000 N | r = 200 / √16 = 50");
        assertThat(measure.ratio()).isEqualTo(0.5);
    }

    @Test
    void aRuleThatGoesWrongIsAProblemAndNeverAPass() {
        Outcomes outcomes = run("mistaken", walls("M1 | simple"));

        assertThat(outcomes.summary().review()).isOne();
        assertThat(outcomes.problems())
                .singleElement()
                .extracting(Notice::message)
                .asString()
                .contains("«mistaken»", "rules.drl");
    }

    @ParameterizedTest
    @ValueSource(strings = {"loops", "recurses"})
    void aRuleThatNeverEndsIsStoppedAndNamed(String rule) {
        assertThatThrownBy(() -> run(rule, walls("M1 | | | | | 180")))
                .isInstanceOf(Defects.class)
                .hasMessageContainingAll("«" + rule + "» never ends", "rules.drl:");
    }
}
