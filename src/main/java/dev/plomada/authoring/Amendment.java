package dev.plomada.authoring;

import dev.plomada.CheckOptions;
import dev.plomada.Plomada;
import dev.plomada.engine.pack.Pack;
import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.report.Verdict;
import dev.plomada.schedule.Mapping;
import dev.plomada.text.Language;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers "what happens if we change this?": which rules differ between two sets, and which submissions would feel it. */
public final class Amendment {

    /** A set of rules, and the one pack that was named in it, if one was. */
    public record Side(Plomada plomada, @Nullable Pack named) {}

    private record Check(String rule, String kind, String element, String level) {}

    private final Plomada before;
    private final Plomada after;
    private final Language language;
    /** For each old pack's id, the pack that takes its place. */
    private final Map<String, Pack> successors = new TreeMap<>();

    private final @Nullable String oldCode;
    private int verdictsChanged;
    private int checked;

    public Amendment(Side old, Side current, Language language) {
        this.before = old.plomada();
        this.after = current.plomada();
        this.language = language;
        this.oldCode = old.named() == null ? null : old.named().id();
        for (Pack pack : old.named() == null ? before.packs().all() : List.of(old.named())) {
            Optional.ofNullable(old.named() == null ? null : current.named())
                    .or(() -> successor(pack))
                    .ifPresent(next -> successors.put(pack.id(), next));
        }
    }

    /** The one new pack that extends it, or else its namesake. */
    private Optional<Pack> successor(Pack old) {
        List<Pack> heirs = after.packs().all().stream()
                .filter(pack -> pack.manifest().parent().equals(old.id())
                        && before.packs().withId(pack.id()).isEmpty())
                .toList();
        return heirs.size() == 1 ? Optional.of(heirs.get(0)) : after.packs().withId(old.id());
    }

    public List<String> ruleChanges() {
        List<String> lines = new ArrayList<>();
        for (Pack old : before.packs().all()) {
            Pack next = successors.get(old.id());
            if (next == null && oldCode == null) {
                lines.add(language.say("{0}: el paquete ya no está.", "{0}: the pack is gone.", old.id()));
            } else if (next != null && !digests(old).equals(digests(next))) {
                lines.add(old.id() + " " + old.manifest().version() + " → " + next.id() + " "
                        + next.manifest().version());
                List<String> changes = new RuleChanges(before.program(old), after.program(next), language).lines();
                lines.addAll(
                        changes.isEmpty()
                                ? List.of(language.say(
                                        "  Cambian sus archivos, pero ninguna regla.",
                                        "  Its files change, but no rule does."))
                                : changes);
            }
        }
        after.packs().all().stream()
                .filter(pack -> oldCode == null
                        && before.packs().withId(pack.id()).isEmpty()
                        && !successors.containsValue(pack))
                .forEach(pack -> lines.add(uncompared(pack)));
        return lines.isEmpty() ? List.of(language.say("Ninguna regla cambia.", "No rule changes.")) : lines;
    }

    private String uncompared(Pack added) {
        String parent = added.manifest().parent();
        return parent.isEmpty()
                ? language.say("{0}: paquete nuevo.", "{0}: new pack.", added.id())
                : language.say(
                        "{0}: paquete nuevo, que NO entra en esta comparación. Para ver su efecto: «plomada rules diff {1} {0} --rules {2}».",
                        "{0}: new pack, NOT part of this comparison. To see its effect: «plomada rules diff {1} {0} --rules {2}».",
                        added.id(),
                        parent,
                        added.files().folder().resolve("..").normalize());
    }

    /** How one submission would fare. */
    public List<String> effectOn(Path workbook, Mapping mapping) {
        CheckOptions options = CheckOptions.in(language).withPasses(true).withMapping(mapping);
        Report old = before.check(workbook, options);
        if (old.verdict() == Verdict.UNREADABLE) {
            return List.of(workbook + ": " + old.problems().get(0).message());
        }
        Pack next = successors.get(old.packs().get(0).id());
        if (next == null) {
            return List.of(language.say(
                    "{0}: se rige por {1}, que queda fuera de esta comparación.",
                    "{0}: it comes under {1}, which is outside this comparison.",
                    workbook,
                    old.packs().get(0).id()));
        }
        Report current = after.check(workbook, options.withCode(next.id()));
        checked++;
        boolean changes = old.verdict() != current.verdict();
        verdictsChanged += changes ? 1 : 0;
        List<String> lines = new ArrayList<>(List.of(
                changes
                        ? language.say(
                                "{0}: CAMBIA de {1} a {2}",
                                "{0}: CHANGES from {1} to {2}",
                                workbook,
                                old.verdict().label(),
                                current.verdict().label())
                        : language.say(
                                "{0}: sigue igual ({1})",
                                "{0}: stays {1}", workbook, old.verdict().label())));
        lines.addAll(findingChanges(byCheck(old), byCheck(current)));
        return lines;
    }

    public String tally() {
        return language.say(
                "Cambian de veredicto {0} de {1} planillas.",
                "{0} of {1} schedules change verdict.", verdictsChanged, checked);
    }

    private List<String> findingChanges(Map<Check, Finding> old, Map<Check, Finding> current) {
        List<String> lines = new ArrayList<>();
        for (Check check : Stream.concat(current.keySet().stream(), old.keySet().stream())
                .distinct()
                .toList()) {
            Finding was = old.get(check);
            Finding is = current.get(check);
            Finding shown = Objects.requireNonNull(is == null ? was : is);
            if ((was == null ? Status.PASS : was.status()) != (is == null ? Status.PASS : is.status())) {
                lines.add("  " + shown.citation().regulation() + " art. "
                        + shown.citation().article() + " · " + shown.subject().describe() + ": " + status(was) + " → "
                        + status(is) + ". " + (is == null ? shown.citation().title() : is.message()));
            }
        }
        return lines;
    }

    private String status(@Nullable Finding finding) {
        return finding == null
                ? language.say("no se verifica", "not checked")
                : finding.status().label().in(language);
    }

    private static Map<Check, Finding> byCheck(Report report) {
        Map<Check, Finding> findings = new LinkedHashMap<>();
        report.findings()
                .forEach(finding -> findings.putIfAbsent(
                        new Check(
                                finding.citation().rule(),
                                finding.subject().kind(),
                                finding.subject().element(),
                                finding.subject().level()),
                        finding));
        return findings;
    }

    private static List<String> digests(Pack pack) {
        return pack.lineage().stream().map(member -> member.files().sha256()).toList();
    }
}
