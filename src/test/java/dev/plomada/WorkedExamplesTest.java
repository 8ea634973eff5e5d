package dev.plomada;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plomada.authoring.Draft;
import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import dev.plomada.yaml.Yaml;
import dev.plomada.yaml.YamlNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the product to the published worked examples, and docs/validation.md to the product. */
class WorkedExamplesTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "worked-examples");
    private static final YamlNode SOURCE = Yaml.read(FOLDER.resolve("examples.yaml"));
    private static final Plomada WITH_FORMULAS = Plomada.load(FOLDER.resolve("rules"));

    static Set<String> rows() {
        return SOURCE.get("examples").map().keySet();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rows")
    void comesOutAsTheRegulationAndThePageSay(String row) throws IOException {
        YamlNode example = SOURCE.get("examples")
                .get(row)
                .only(
                        "pack", "fixture", "set", "rule", "element", "level", "figure", "phi", "right", "status",
                        "working");
        Finding finding = findingOf(example);
        List<String> ours = new ArrayList<>();

        if (example.has("figure")) {
            double figure = figureOf(finding, example);
            assertThat(figure).isCloseTo(number(example, "right"), withinPercentage(0.2));
            ours.add(printed(figure));
        }
        if (example.has("status")) {
            assertThat(finding.status().code()).isEqualTo(example.get("status").text());
            ours.add("`" + finding.status().code() + "`");
        }
        if (example.has("working")) {
            assertThat(finding.measure().working())
                    .contains(example.get("working").text());
        }
        assertThat(oursOnThePage().get(row)).isEqualTo(String.join(", ", ours));
    }

    @Test
    void everyNumberedRowOfThePageIsTested() throws IOException {
        assertThat(oursOnThePage().keySet()).containsExactlyInAnyOrderElementsOf(rows());
    }

    private static Finding findingOf(YamlNode example) {
        Plomada plomada = example.has("pack") ? WITH_FORMULAS : Shipped.PLOMADA;
        String pack = example.has("pack") ? example.get("pack").text() : "cirsoc-501-2007";
        Draft draft = example.has("fixture")
                ? Fixture.named(example.get("fixture").text()).draft()
                : new Draft(plomada.reader(plomada.packs().named(pack))).add(SOURCE.get("schedule"));
        Report report = plomada.inspect(
                        draft.change(example).toBook("example"),
                        Shipped.ENGLISH.withCode(pack).withPasses(true))
                .report();
        List<Finding> findings = report.findings().stream()
                .filter(finding -> matches(example, "rule", finding.citation().rule())
                        && matches(example, "element", finding.subject().element())
                        && matches(example, "level", finding.subject().level()))
                .toList();

        assertThat(report.problems()).isEmpty();
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }

    private static boolean matches(YamlNode example, String key, String found) {
        return !example.has(key) || example.get(key).text().equals(found);
    }

    private static double figureOf(Finding finding, YamlNode example) {
        double figure = matches(example, "figure", "limit")
                ? finding.measure().limit().value()
                : finding.measure().actual().value();
        return example.has("phi") ? figure / number(example, "phi") : figure;
    }

    private static double number(YamlNode example, String key) {
        return Double.parseDouble(example.require(key).text());
    }

    private static String printed(double figure) {
        return new DecimalFormat(figure < 100 ? "0.##" : "#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(figure)
                .replace(',', ' ');
    }

    /** The fifth cell of each numbered row, by its number. */
    private static Map<String, String> oursOnThePage() throws IOException {
        return Files.readAllLines(Path.of("docs", "validation.md")).stream()
                .filter(line -> line.matches("\\| [A-Z]\\d+ \\|.*"))
                .map(line -> line.split("\\|"))
                .collect(Collectors.toMap(cells -> cells[1].strip(), cells -> cells[5].strip()));
    }
}
