package dev.plomada.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plomada.CheckOptions;
import dev.plomada.Grids;
import dev.plomada.Shipped;
import dev.plomada.model.Wall;
import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import dev.plomada.report.Verdict;
import dev.plomada.yaml.Defects;
import dev.plomada.yaml.Yaml;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTest {
    private static final Path OFFICE = Path.of("fixtures", "estudio");

    private static Mapping mapping(String yaml) {
        return Mapping.of(Yaml.parse("map.yaml", yaml.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void anOfficesOwnLayoutGivesTheFindingsOfItsCleanTwin() {
        CheckOptions options = Shipped.ENGLISH.withPasses(true);
        Report clean = Shipped.PLOMADA.check(Shipped.fixture("casa-zona4-fallas"), options);
        Report mapped = Shipped.PLOMADA.check(
                OFFICE.resolve("casa-estudio.xlsx"),
                options.withMapping(Mapping.read(OFFICE.resolve("equivalencias.yaml"))));

        assertThat(mapped.problems()).isEmpty();
        assertThat(mapped.findings())
                .extracting(MappingTest::essence)
                .containsExactlyElementsOf(
                        clean.findings().stream().map(MappingTest::essence).toList());
        assertThat(mapped.notes())
                .anyMatch(note -> note.message().contains("«Steel» = «ADN 420» as stated by the mapping"));
    }

    private static String essence(Finding finding) {
        return finding.status() + " " + finding.citation().rule() + " "
                + finding.subject().kind() + " "
                + (finding.measure() == null
                        ? ""
                        : finding.measure().actual() + " " + finding.measure().limit());
    }

    @Test
    void withoutItsMappingThatWorkbookIsNeverCompliant() {
        assertThat(Shipped.PLOMADA
                        .check(
                                OFFICE.resolve("casa-estudio.xlsx"),
                                Shipped.ENGLISH.withCode("inpres-cirsoc-103-iii-2018"))
                        .verdict())
                .isNotEqualTo(Verdict.COMPLIANT);
    }

    @Test
    void aConstantNeverFillsABlankInAColumnThatIsThere() {
        Mapping mapping = mapping("sheets: {Muros: {constants: {Espesor (cm): 18, Junta (cm): 1.5}}}");
        Wall wall = Grids.read(mapping, Grids.sheet("Muros", "ID | Espesor (mm)\nM1"))
                .schedule()
                .all(Wall.class)
                .get(0);

        assertThat(wall.thickness().known()).isEmpty();
        assertThat(wall.joint().known()).contains(15.0);
    }

    @Test
    void aUnitWrittenInTheSheetOutranksTheMappings() {
        Reading reading = Grids.read(
                mapping("sheets: {Muros: {columns: {Gr: Espesor (cm)}}}"),
                Grids.sheet("Muros", "ID | Gr (mm)\nM1 | 60"));

        assertThat(reading.schedule().all(Wall.class).get(0).thickness().known())
                .contains(60.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sheets: {Hoja: {is: Murallas}} | not a sheet",
                        "sheets: {Muros: {columns: {e: Espezor}}} | nearest is «Espesor»",
                        "sheets: {Muros: {colums: {}}} | «colums» is not allowed",
                "sheets: {Muros: {columns: {e: Espesor (kg)}}} | does not suit",
                        "{version: 2, sheets: {Muros: {}}} | version 1", "sheets: [ | malformed"
            })
    void aMistakeInAMappingIsToldWithItsLine(String yaml, String cause) {
        assertThatThrownBy(() -> Grids.read(mapping(yaml)))
                .isInstanceOf(Defects.class)
                .hasMessageContainingAll("map.yaml:1", cause);
    }
}
