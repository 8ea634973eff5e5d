package dev.plomada.review;

import dev.plomada.report.Accepted;
import dev.plomada.report.Finding;
import dev.plomada.report.FindingKey;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.report.Waiver;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Applies waivers to one report, and says what became of each. */
final class Waiving {
    private final List<Waiver> waivers;
    private final Report report;
    private final Language language;
    private final Acceptance acceptance;
    private final Map<FindingKey, List<Finding>> findings;

    /** A waiver may quote a finding in the language that this report is not in. */
    private final Map<FindingKey, List<Finding>> translated;

    private final IdentityHashMap<Finding, Waiver> waived = new IdentityHashMap<>();

    Waiving(List<Waiver> waivers, Report report, Acceptance acceptance, Recheck recheck) {
        this.waivers = waivers;
        this.report = report;
        this.language = report.language();
        this.acceptance = acceptance;
        Set<String> rules = new HashSet<>();
        waivers.forEach(waiver -> rules.add(waiver.finding().rule()));
        Language other = language == Language.ES ? Language.EN : Language.ES;
        this.findings = byKey(report.findings(), rules);
        this.translated = byKey(recheck.run(rules, other, false).findings(), rules);
    }

    Report apply() {
        List<Waiver.Outcome> outcomes = new ArrayList<>();
        for (Waiver waiver : waivers) {
            outcomes.add(apply(waiver));
        }
        List<Finding> all = report.findings().stream()
                .map(finding -> {
                    Waiver waiver = waived.get(finding);
                    return waiver == null ? finding : finding.waivedBy(waiver);
                })
                .sorted(Comparator.comparing(Finding::status))
                .toList();
        return report.withWaivers(all, outcomes);
    }

    private Waiver.Outcome apply(Waiver waiver) {
        Accepted accepted = waiver.finding();
        if (!accepted.project().isEmpty() && !Names.key(accepted.project()).equals(Names.key(acceptance.project()))) {
            return unused(waiver, "Es de otra obra: {0}.", "It is for another project: {0}.");
        }
        List<Finding> candidates = findings.getOrDefault(accepted.key(), List.of());
        List<Finding> objections = candidates.stream()
                .filter(finding -> finding.status().isObjection())
                .toList();
        if (objections.isEmpty()) {
            return candidates.isEmpty()
                    ? unused(
                            waiver,
                            "Esa regla no observa nada en ese elemento.",
                            "That rule objects to nothing in that element.")
                    : unused(
                            waiver,
                            "Faltan datos, y eso no se puede exceptuar.",
                            "Data is missing, and that cannot be waived.");
        }
        List<Finding> covered =
                objections.stream().filter(finding -> covers(accepted, finding)).toList();
        if (covered.isEmpty()) {
            String message = language.say(
                    "Se aceptó {0}; ahora es {1}.",
                    "{0} was accepted; it is now {1}.", quote(accepted), quote(acceptance.describe(objections.get(0))));
            return new Waiver.Outcome(waiver, Waiver.State.LAPSED, message);
        }
        for (Finding finding : covered) {
            if (waived.putIfAbsent(finding, waiver) == null) {
                return new Waiver.Outcome(waiver, Waiver.State.APPLIED, "");
            }
        }
        return unused(
                waiver, "Otra excepción ya cubre esa observación.", "Another waiver already covers that finding.");
    }

    private boolean covers(Accepted accepted, Finding finding) {
        return acceptance.covers(accepted, finding)
                || translated.getOrDefault(accepted.key(), List.of()).stream()
                        .anyMatch(twin -> twin.cell().equals(finding.cell()) && acceptance.covers(accepted, twin));
    }

    private String quote(Accepted accepted) {
        List<String> details = new ArrayList<>();
        if (!accepted.limit().isEmpty()) {
            details.add(language.say("límite {0}", "limit {0}", accepted.limit()));
        }
        if (!accepted.uses().isEmpty()) {
            details.add(language.say("en {0}", "at {0}", String.join(", ", accepted.uses())));
        }
        if (accepted.status().equals(Status.REVIEW.code())) {
            details.add(Status.REVIEW.label().in(language));
        }
        return "«" + accepted.value() + "»" + (details.isEmpty() ? "" : " (" + String.join("; ", details) + ")");
    }

    private Waiver.Outcome unused(Waiver waiver, String spanish, String english) {
        String message =
                language.say(spanish, english, Names.quote(waiver.finding().project()));
        return new Waiver.Outcome(waiver, Waiver.State.UNUSED, message);
    }

    private static Map<FindingKey, List<Finding>> byKey(List<Finding> findings, Set<String> rules) {
        return findings.stream()
                .filter(finding -> finding.status() != Status.PASS
                        && rules.contains(finding.citation().rule()))
                .collect(Collectors.groupingBy(Finding::key));
    }
}
