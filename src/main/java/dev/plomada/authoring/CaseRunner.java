package dev.plomada.authoring;

import dev.plomada.authoring.RuleCase.Expected;
import dev.plomada.engine.Outcomes;
import dev.plomada.engine.RuleBase;
import dev.plomada.report.Amount;
import dev.plomada.report.ChecklistItem;
import dev.plomada.report.Finding;
import dev.plomada.report.Measure;
import dev.plomada.schedule.Mapping;
import dev.plomada.schedule.Reading;
import dev.plomada.schedule.Remark;
import dev.plomada.schedule.ScheduleReader;
import dev.plomada.schema.Dimension;
import dev.plomada.schema.Unit;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.yaml.YamlNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs cases through the same reader and engine as a workbook. */
public record CaseRunner(RuleBase rules, ScheduleReader reader, Language language) {
    /** Expected figures are worked by hand, to about four digits. */
    private static final double TOLERANCE = 1e-3;

    private static final Pattern FIGURE = Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?) ?(.*)");

    /** How the case departs from what it expects; empty if it does not. */
    public Optional<String> mismatch(RuleCase example) {
        Reading reading = reader.read(example.draft(reader).toBook(example.name()), Mapping.NONE);
        if (!reading.problems().isEmpty()) {
            Remark problem = reading.problems().get(0);
            return Optional.of(language.say(
                    "la planilla del caso no se puede leer. {0}: {1}",
                    "the case's schedule cannot be read. {0}: {1}", String.valueOf(problem.cell()), problem.message()));
        }
        Outcomes outcomes = run(example, reading);
        if (!outcomes.problems().isEmpty()) {
            return Optional.of(outcomes.problems().get(0).message());
        }
        String element = example.node().get("element").text();
        Optional<Finding> worst = outcomes.findings().stream()
                .filter(finding ->
                        element.isEmpty() || finding.subject().element().equals(element))
                .findFirst();
        // Otherwise a misspelt element would always meet an expectation of nothing.
        if (worst.isEmpty() && !element.isEmpty() && !hasRow(reading, element)) {
            return Optional.of(language.say(
                    "el caso no tiene un elemento {0}.", "the case has no element {0}.", Names.quote(element)));
        }
        boolean unchecked =
                outcomes.checklist().stream().anyMatch(item -> item.reason() == ChecklistItem.Reason.UNSTATED);
        Expected found = worst.map(finding -> Expected.valueOf(finding.status().name()))
                .orElse(unchecked ? Expected.UNCHECKED : Expected.NONE);
        Measure measure = worst.map(Finding::measure).orElse(null);
        boolean agrees = found == example.expected()
                && agrees(example.node().get("actual"), measure == null ? null : measure.actual())
                && agrees(example.node().get("limit"), measure == null ? null : measure.limit());
        return agrees
                ? Optional.empty()
                : Optional.of(language.say(
                        "se esperaba {0} y se obtuvo {1}{2}",
                        "expected {0} and found {1}{2}",
                        expectation(example),
                        found.code(),
                        worst.map(CaseRunner::describe).orElse(".")));
    }

    /** The case's own rule, whatever its topic, with its passes listed. */
    public Outcomes run(RuleCase example, Reading reading) {
        return rules.run(reading.schedule(), rule -> rule.name().equals(example.rule()), language, true);
    }

    private static boolean hasRow(Reading reading, String name) {
        return reading.schedule().rows().values().stream()
                .flatMap(List::stream)
                .anyMatch(row -> row.name().equals(name));
    }

    private static String expectation(RuleCase example) {
        String figures = Stream.of("actual", "limit")
                .filter(example.node()::has)
                .map(key -> key + " " + example.node().get(key).text())
                .collect(Collectors.joining(", "));
        return example.expected().code() + (figures.isEmpty() ? "" : " (" + figures + ")");
    }

    private static String describe(Finding finding) {
        return " (" + finding.subject().element() + "): " + finding.message() + " "
                + (finding.measure() == null
                        ? finding.remedy()
                        : finding.measure().working());
    }

    /** A bare figure is in the units of the pack's formulas. */
    private boolean agrees(YamlNode expected, @Nullable Amount found) {
        if (expected.isEmpty() || found == null) {
            return expected.isEmpty();
        }
        Matcher figure = FIGURE.matcher(expected.text());
        Dimension dimension = Unit.parse(found.unit()).orElse(Unit.NONE).dimension();
        Optional<Unit> unit = !figure.matches()
                ? Optional.empty()
                : figure.group(2).isEmpty()
                        ? Optional.of(
                                new Unit("", dimension, rules.pack().units().factor(dimension)))
                        : Unit.parse(figure.group(2));
        if (unit.isEmpty()) {
            throw expected.error(
                    "escriba un número con punto decimal y, si quiere, su unidad: 192 mm.",
                    "write a number with a decimal point and, if you like, its unit: 192 mm.");
        }
        double wanted = Double.parseDouble(figure.group(1)) * unit.get().factor();
        return unit.get().dimension().matches(dimension)
                && Math.abs(found.value() - wanted) <= TOLERANCE * Math.abs(wanted);
    }
}
