package dev.plomada.authoring;

import dev.plomada.Plomada;
import dev.plomada.authoring.RuleCase.Expected;
import dev.plomada.engine.compile.Program;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.compile.RuleFunction;
import dev.plomada.engine.pack.Articles;
import dev.plomada.engine.pack.LedgerEntry;
import dev.plomada.engine.pack.Pack;
import dev.plomada.schedule.ScheduleReader;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.yaml.Defect;
import dev.plomada.yaml.Defects;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what is wrong with a pack without running it: what keeps it from compiling, and what leaves it unproven. */
public final class Lint {
    private final Pack pack;
    private final List<Defect> defects = new ArrayList<>();

    private Lint(Pack pack) {
        this.pack = pack;
    }

    public static List<Defect> of(Plomada plomada, Pack pack) {
        Lint lint = new Lint(pack);
        lint.attempt(() -> {
            Program program = plomada.program(pack);
            List<Rule> own = program.rules().stream()
                    .filter(rule -> rule.pack().equals(pack.id()))
                    .toList();
            lint.attempt(() -> lint.checkCases(program, own, plomada.reader(pack)));
            lint.checkLedger(own);
        });
        return lint.defects.stream().distinct().toList();
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (Defects found) {
            defects.addAll(found.all());
        }
    }

    private void checkCases(Program program, List<Rule> own, ScheduleReader reader) {
        Map<String, Set<Expected>> expected = new HashMap<>();
        for (RuleCase example : RuleCase.of(pack)) {
            attempt(() -> {
                example.requireRuleIn(program);
                expected.computeIfAbsent(example.rule(), rule -> EnumSet.noneOf(Expected.class))
                        .add(example.expected());
                example.draft(reader).toBook(example.name());
            });
        }
        for (Rule rule : own) {
            Set<Expected> shown = expected.getOrDefault(rule.name(), Set.of());
            // A rule that can only ask for a person's decision has no failure to show.
            boolean objects =
                    shown.contains(Expected.FAIL) || (shown.contains(Expected.REVIEW) && asksForReview(rule, program));
            if (!shown.contains(Expected.PASS) || !objects) {
                add(
                        rule,
                        Phrase.of(
                                "la regla {0} necesita en cases/ al menos un caso que cumpla (pass) y uno que no cumpla (fail).",
                                "rule {0} needs in cases/ at least one case that passes and one that fails.",
                                Names.quote(rule.name())));
            }
        }
    }

    private static boolean asksForReview(Rule rule, Program program) {
        Stream<String> called = program.functions().stream()
                .filter(function -> rule.functions().contains(function.name()))
                .map(RuleFunction::text);
        return Stream.concat(Stream.of(rule.text()), called)
                .anyMatch(text -> text.contains("check.review") || text.contains("check.excuse"));
    }

    /** A pack need not have a ledger; if it has one, it must agree with the rules. */
    private void checkLedger(List<Rule> own) {
        Map<String, Rule> byName = own.stream().collect(Collectors.toMap(Rule::name, rule -> rule));
        Set<String> articles = new HashSet<>();
        Set<String> listed = new HashSet<>();
        for (LedgerEntry entry : pack.ledger()) {
            listed.addAll(entry.rules());
            attempt(() -> {
                if (!articles.add(entry.article())) {
                    throw entry.node()
                            .error("el artículo {0} aparece dos veces.", "article {0} appears twice.", entry.article());
                }
                checkEntry(entry, byName);
            });
        }
        for (Rule rule : pack.ledger().isEmpty() ? List.<Rule>of() : own) {
            if (!listed.contains(rule.name())) {
                add(
                        rule,
                        Phrase.of(
                                "la regla {0} no figura en coverage.yaml.",
                                "rule {0} is not in coverage.yaml.", Names.quote(rule.name())));
            }
        }
    }

    /** An article that only defines a value is automated by the rules that use it, whatever they cite. */
    private void checkEntry(LedgerEntry entry, Map<String, Rule> rules) {
        if (entry.rules().isEmpty() == (entry.coverage() == LedgerEntry.Coverage.AUTOMATED)) {
            throw entry.node()
                    .error(
                            "un artículo automated nombra sus reglas en rules, y ningún otro lo hace.",
                            "an automated article names its rules under rules, and no other does.");
        }
        for (String name : entry.rules()) {
            if (!rules.containsKey(name)) {
                throw entry.node()
                        .error(
                                "el paquete no tiene la regla {0}.{1}",
                                "the pack has no rule {0}.{1}",
                                Names.quote(name),
                                Names.suggestion(name, rules.keySet()));
            }
            Rule rule = rules.get(name);
            if (pack.ledger().stream()
                    .noneMatch(other ->
                            other.rules().contains(name) && Articles.isItemOf(rule.article(), other.article()))) {
                add(
                        rule,
                        Phrase.of(
                                "la regla {0} cita {1}, y coverage.yaml no la nombra en ese artículo.",
                                "rule {0} cites {1}, and coverage.yaml does not name it under that article.",
                                Names.quote(name),
                                rule.article()));
            }
        }
    }

    private void add(Rule rule, Phrase message) {
        defects.add(new Defect(pack.files().path(rule.file()), rule.line(), message));
    }
}
