package dev.plomada.review;

import dev.plomada.engine.Outcomes;
import dev.plomada.engine.compile.Rule;
import dev.plomada.report.Changes.Change;
import dev.plomada.report.Changes.State;
import dev.plomada.report.ChecklistItem;
import dev.plomada.report.Finding;
import dev.plomada.report.FindingKey;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.report.Subject;
import dev.plomada.review.Earlier.Objection;
import dev.plomada.text.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds earlier objections against a report. Only a check that is seen to pass makes one fixed; silence never does. */
final class Comparison {
    private final Report report;
    private final Recheck recheck;
    private final Language language;
    private final Map<FindingKey, Objection> before = new LinkedHashMap<>();
    private final Map<FindingKey, Finding> now = new LinkedHashMap<>();
    private final Map<String, Rule> rules = new HashMap<>();
    private final Set<FindingKey> elements = new HashSet<>();
    private final Set<String> rulesLackingData = new HashSet<>();
    private final Set<String> rulesOnParts = new HashSet<>();
    private final List<ChecklistItem> checklist;

    Comparison(List<Objection> earlier, Report report, Recheck recheck) {
        this.report = report;
        this.recheck = recheck;
        this.language = report.language();
        earlier.forEach(objection -> before.putIfAbsent(objection.key(), objection));
        report.findings().forEach(finding -> now.putIfAbsent(finding.key(), finding));
        report.elements().forEach(element -> elements.add(FindingKey.of("", element)));
        recheck.rules().program().rules().forEach(rule -> rules.put(rule.name(), rule));

        Set<String> silent = new HashSet<>();
        before.keySet().stream().filter(key -> !now.containsKey(key)).forEach(key -> silent.add(key.rule()));
        Outcomes withPasses = recheck.run(silent, language, true);
        this.checklist = withPasses.checklist();
        for (Finding finding : withPasses.findings()) {
            if (before.containsKey(finding.key())) {
                now.putIfAbsent(finding.key(), finding);
            }
            if (finding.status() == Status.MISSING) {
                rulesLackingData.add(finding.citation().rule());
            }
            if (!elements.contains(FindingKey.of("", finding.subject()))) {
                rulesOnParts.add(finding.citation().rule());
            }
        }
    }

    List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        before.forEach((key, objection) -> {
            Finding finding = now.get(key);
            changes.add(finding == null ? withoutFinding(objection) : withFinding(objection, finding));
        });
        now.forEach((key, finding) -> {
            if (!before.containsKey(key) && Earlier.isTracked(finding.status())) {
                State state = finding.status() == Status.WAIVED ? State.WAIVED : State.NEW;
                changes.add(change(state, null, finding, finding.message()));
            }
        });
        changes.sort(Comparator.comparing(Change::state));
        return changes;
    }

    private Change withFinding(Objection objection, Finding finding) {
        if (finding.status() == Status.PASS && objection.key().isNameless()) {
            String why = language.say(
                    "{0}: las filas que quedan cumplen, pero sin ID no se sabe si la observada se corrigió o se eliminó.",
                    "{0}: the rows that are left pass, but with no ID it is not known whether this one was fixed or removed.",
                    finding.citation().title());
            return change(State.UNVERIFIED, objection.status(), finding, why);
        }
        State state = switch (finding.status()) {
            case FAIL -> State.REMAINS;
            case REVIEW -> objection.status() == Status.FAIL ? State.UNVERIFIED : State.REMAINS;
            case MISSING -> State.UNVERIFIED;
            case WAIVED -> State.WAIVED;
            case PASS -> State.FIXED;
        };
        return change(state, objection.status(), finding, finding.message());
    }

    private Change withoutFinding(Objection objection) {
        Rule rule = rules.get(objection.rule());
        if (!exists(objection)) {
            return change(
                    State.REMOVED,
                    objection,
                    "el elemento ya no figura en la planilla.",
                    "the element is no longer in the schedule.");
        }
        if (rule == null) {
            return change(
                    State.UNVERIFIED,
                    objection,
                    "la regla no es del reglamento que se aplicó ahora.",
                    "the rule is not in the regulation applied now.");
        }
        if (!report.topics().contains(rule.topic())) {
            return change(
                    State.UNVERIFIED,
                    objection,
                    "su tema no se verificó esta vez.",
                    "its topic was not checked this time.");
        }
        if (isOnChecklist(rule)) {
            return change(
                    State.UNVERIFIED,
                    objection,
                    "pasó a la lista de control, sin verificar.",
                    "it went on the checklist, unchecked.");
        }
        if (rulesLackingData.contains(rule.name()) || !report.problems().isEmpty()) {
            return change(
                    State.UNVERIFIED,
                    objection,
                    "hay datos que faltan o no se pudieron leer.",
                    "some data is missing or could not be read.");
        }
        return change(
                State.INAPPLICABLE,
                objection,
                "con los datos nuevos, la regla no alcanza a este elemento.",
                "with the new data, the rule does not concern this element.");
    }

    /** A finding on a part of an element, such as one direction of a level, has the part after the element's name. */
    private boolean exists(Objection objection) {
        FindingKey key = objection.key();
        String name = key.element();
        while (!elements.contains(new FindingKey("", key.kind(), name, key.level()))) {
            int space = name.lastIndexOf(' ');
            if (space < 0 || !(rulesOnParts.contains(key.rule()) || name.startsWith(key.level() + " "))) {
                return false;
            }
            name = name.substring(0, space);
        }
        return true;
    }

    private boolean isOnChecklist(Rule rule) {
        return checklist.stream()
                .anyMatch(item -> item.reason() == ChecklistItem.Reason.UNSTATED
                        && item.article().equals(rule.article())
                        && item.title().equals(rule.title().in(language)));
    }

    private static Change change(State state, @Nullable Status before, Finding finding, String message) {
        return new Change(
                state,
                finding.citation().pack(),
                finding.citation().regulation(),
                finding.citation().article(),
                finding.citation().rule(),
                finding.subject(),
                before,
                finding.status(),
                finding.cell(),
                message);
    }

    private Change change(State state, Objection objection, String spanish, String english) {
        Subject old = objection.subject();
        String kindName = recheck.schedule()
                .schema()
                .find(old.kind())
                .map(sheet -> sheet.element().in(language))
                .orElse(old.kind());
        Rule rule = rules.get(objection.rule());
        return new Change(
                state,
                objection.pack(),
                report.packs().stream()
                        .filter(pack -> pack.id().equals(objection.pack()))
                        .map(Report.PackUsed::name)
                        .findFirst()
                        .orElse(objection.pack()),
                objection.article(),
                objection.rule(),
                new Subject(old.kind(), kindName, old.element(), old.level()),
                objection.status(),
                null,
                "",
                (rule == null ? objection.rule() : rule.title().in(language)) + ": " + language.say(spanish, english));
    }
}
