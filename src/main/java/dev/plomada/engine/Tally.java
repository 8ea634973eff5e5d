package dev.plomada.engine;

import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.logic.Grade;
import dev.plomada.engine.logic.Outcome;
import dev.plomada.engine.wording.Wording;
import dev.plomada.model.Element;
import dev.plomada.report.Finding;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the outcomes of one thread. Passes are only counted unless asked for, and shared elements wait for their worst use. */
final class Tally {
    private static final Comparator<Element> BY_ROW =
            Comparator.comparing((Element use) -> use.sheet().key()).thenComparingInt(Element::position);

    /** A finding with what sorts it. */
    record Entry(int rule, Element subject, Finding finding) {}

    private record Key(int rule, Element subject, String part) {}

    /** The worst outcome so far, the use at which it came, and every use of that grade. */
    private static final class Worst {
        Outcome outcome;
        Element at;
        List<Element> uses = new ArrayList<>();

        Worst(Outcome outcome, Element at) {
            this.outcome = outcome;
            this.at = at;
        }

        void add(Outcome other, Element otherAt, List<Element> otherUses) {
            int order = other.grade().compareTo(outcome.grade());
            if (order > 0) {
                uses = new ArrayList<>();
            }
            if (order >= 0 && other.grade() != Grade.PASS) {
                uses.addAll(otherUses);
            }
            // The earliest row wins a tie, so that the result does not depend on the order of firing.
            boolean worse = other.severity() > outcome.severity()
                    || (other.severity() == outcome.severity() && BY_ROW.compare(otherAt, at) < 0);
            if (order > 0 || (order == 0 && worse)) {
                outcome = other;
                at = otherAt;
            }
        }
    }

    final List<Entry> entries = new ArrayList<>();
    /** By rule, the reasons for which it was not checked. */
    final Map<Integer, Set<Phrase>> unchecked = new HashMap<>();
    /** By rule, the first thing that went wrong in it. */
    final Map<Integer, Set<Phrase>> broken = new HashMap<>();

    int unlistedPasses;

    private final List<Rule> rules;
    private final Wording wording;
    private final boolean listsPasses;
    private final Map<Key, Worst> shared = new HashMap<>();

    Tally(List<Rule> rules, Wording wording, boolean listsPasses) {
        this.rules = rules;
        this.wording = wording;
        this.listsPasses = listsPasses;
    }

    void add(int rule, Outcome outcome, Element use) {
        if (rules.get(rule).shared()) {
            Key key =
                    new Key(rule, outcome.setting().subject(), outcome.setting().part());
            shared.computeIfAbsent(key, unused -> new Worst(outcome, use)).add(outcome, use, List.of(use));
        } else {
            settle(rule, outcome, use, List.of());
        }
    }

    void absorb(Tally other) {
        entries.addAll(other.entries);
        unlistedPasses += other.unlistedPasses;
        other.unchecked.forEach((rule, reasons) -> reasonsOf(unchecked, rule).addAll(reasons));
        other.broken.forEach((rule, reasons) -> reasonsOf(broken, rule).addAll(reasons));
        other.shared.forEach((key, worst) -> shared.computeIfAbsent(key, unused -> new Worst(worst.outcome, worst.at))
                .add(worst.outcome, worst.at, worst.uses));
    }

    /** Called once every use has been seen. */
    void close() {
        shared.forEach((key, worst) -> settle(
                key.rule(),
                worst.outcome,
                worst.at,
                worst.uses.stream()
                        .filter(use -> !use.equals(key.subject()))
                        .distinct()
                        .sorted(BY_ROW)
                        .toList()));
        shared.clear();
    }

    private void settle(int rule, Outcome outcome, Element at, List<Element> uses) {
        if (outcome.grade() == Grade.PASS && !listsPasses) {
            unlistedPasses++;
        } else if (outcome.grade() == Grade.UNCHECKED) {
            wording.reasonsUnchecked(outcome, reasonsOf(unchecked, rule));
        } else {
            if (outcome.evidence() instanceof Outcome.Stated stated && stated.broken()) {
                reasonsOf(broken, rule).add(stated.reason());
            }
            entries.add(new Entry(rule, outcome.setting().subject(), wording.finding(rule, outcome, at, uses)));
        }
    }

    private static Set<Phrase> reasonsOf(Map<Integer, Set<Phrase>> reasons, int rule) {
        return reasons.computeIfAbsent(rule, unused -> new HashSet<>());
    }
}
