package dev.plomada;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.report.Report;
import dev.plomada.text.Language;
import dev.plomada.yaml.YamlNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FixturesTest {
    static List<Fixture> fixtures() {
        return Fixture.all();
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void givesExactlyTheFindingsWorkedOutForIt(Fixture fixture) {
        Report report = Shipped.PLOMADA.check(Shipped.fixture(fixture.name()), Shipped.ENGLISH);
        YamlNode expected = fixture.source().require("expect").only("verdict", "findings");

        assertThat(report.problems()).isEmpty();
        assertThat(report.packs().get(0).id()).isEqualTo(fixture.pack().id());
        assertThat(Shipped.objections(report))
                .containsExactlyInAnyOrderElementsOf(expected.get("findings").texts());
        assertThat(report.verdict().code())
                .isEqualTo(expected.require("verdict").text());
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void isWhatItsSourceSaysInEitherLanguage(Fixture fixture) throws IOException {
        CheckOptions all = Shipped.ENGLISH.withPasses(true);
        Report stored = Shipped.PLOMADA.check(Shipped.fixture(fixture.name()), all);
        Report fresh = Shipped.PLOMADA.check(
                "fresh.xlsx", Fixture.workbook(fixture.pack(), fixture.draft(), Language.EN), all);

        assertThat(fresh.problems()).isEmpty();
        assertThat(figures(fresh))
                .as("the workbook is behind its source; see docs/developing.md")
                .isEqualTo(figures(stored));
    }

    private static List<String> figures(Report report) {
        return report.findings().stream()
                .map(finding -> finding.status() + " " + finding.citation().rule() + " " + finding.measure())
                .toList();
    }
}
