package dev.plomada.engine;

import dev.plomada.engine.compile.Program;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.logic.Endless;
import dev.plomada.engine.logic.Firing;
import dev.plomada.engine.logic.Logic;
import dev.plomada.engine.pack.Pack;
import dev.plomada.engine.wording.Wording;
import dev.plomada.model.Element;
import dev.plomada.model.Schedule;
import dev.plomada.report.ChecklistItem;
import dev.plomada.report.Finding;
import dev.plomada.report.Notice;
import dev.plomada.report.Summary;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.yaml.Defects;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A pack, compiled and ready to run. It holds nothing of any check, so any number may use it at once. */
public final class RuleBase {
    /** Drools keeps every match of a session, so memory is bounded by feeding it a few facts at a time. */
    private static final int BATCH_SIZE = 250;

    private static final int BATCHES_PER_THREAD = 8;

    private final Pack pack;
    private final Program program;
    private final Logic logic;
    private final Network network;
    private final Set<String> joinedSheets = new HashSet<>();

    public RuleBase(Pack pack, Program program) {
        this.pack = pack;
        this.program = program;
        this.logic = program.load();
        this.network = new Network(program.rules());
        for (Rule rule : program.rules()) {
            List<List<String>> patterns = rule.elementPatterns();
            if (patterns.size() > 1) {
                patterns.forEach(joinedSheets::addAll);
            }
        }
    }

    public Pack pack() {
        return pack;
    }

    public Program program() {
        return program;
    }

    /** Runs the rules that the filter accepts. Throws {@link Defects} if one of them never ends. */
    public Outcomes run(Schedule schedule, Predicate<Rule> filter, Language language, boolean listPasses) {
        List<List<Element>> batches = batches(schedule);
        int threads =
                Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), batches.size() / BATCHES_PER_THREAD));
        AtomicInteger next = new AtomicInteger();
        Supplier<Tally> worker = () -> work(
                schedule,
                batches,
                next,
                filter,
                new Tally(program.rules(), new Wording(pack, program.rules(), language), listPasses));
        List<Tally> tallies = threads == 1
                ? List.of(worker.get())
                : IntStream.range(0, threads)
                        .parallel()
                        .mapToObj(thread -> worker.get())
                        .toList();
        Tally tally = tallies.get(0);
        tallies.subList(1, threads).forEach(tally::absorb);
        tally.close();
        List<Finding> findings = sorted(tally.entries, schedule);
        List<Notice> problems = new ArrayList<>();
        new TreeMap<>(tally.broken)
                .forEach((index, reasons) ->
                        problems.add(brokenRule(program.rules().get(index), reasons, language)));
        List<ChecklistItem> checklist =
                new Checklist(pack, schedule, language).items(program.rules(), filter, tally.unchecked);
        return new Outcomes(findings, Summary.of(findings, tally.unlistedPasses), checklist, problems);
    }

    private Tally work(
            Schedule schedule, List<List<Element>> batches, AtomicInteger next, Predicate<Rule> filter, Tally tally) {
        List<Rule> rules = program.rules();
        boolean[] inFirst = new boolean[rules.size()];
        boolean[] inOthers = new boolean[rules.size()];
        for (int i = 0; i < rules.size(); i++) {
            inFirst[i] = filter.test(rules.get(i));
            inOthers[i] = inFirst[i]
                    && !rules.get(i).patterns().stream().allMatch(sheets -> sheets.contains(SheetSpec.PROJECT));
        }
        Firing firing = new Firing(logic, program.functions().size(), schedule.project());
        for (int at = next.getAndIncrement(); at < batches.size(); at = next.getAndIncrement()) {
            try {
                network.run(batches.get(at), new Batch(at == 0 ? inFirst : inOthers, firing, tally));
            } catch (RuntimeException failure) {
                next.set(batches.size());
                throw explained(failure);
            }
        }
        return tally;
    }

    private RuntimeException explained(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Endless endless) {
                Rule rule = program.rules().get(endless.rule());
                return new Defects(
                        pack.inLineage(rule.pack()).files().path(rule.file()),
                        rule.line(),
                        Phrase.of(
                                "la regla {0} no termina nunca y se detuvo. Revise sus while y las funciones que se llaman a sí mismas.",
                                "rule {0} never ends and was stopped. Check its while loops and any function that calls itself.",
                                Names.quote(rule.name())));
            }
        }
        return failure;
    }

    /** Each batch has the project. The first also has every row that a rule joins with another. */
    private List<List<Element>> batches(Schedule schedule) {
        List<List<Element>> batches = new ArrayList<>();
        List<Element> batch = new ArrayList<>(List.of(schedule.project()));
        batches.add(batch);
        for (Map.Entry<String, List<Element>> sheet : schedule.rows().entrySet()) {
            if (joinedSheets.contains(sheet.getKey())) {
                batches.get(0).addAll(sheet.getValue());
            } else if (!sheet.getKey().equals(SheetSpec.PROJECT)) {
                for (Element element : sheet.getValue()) {
                    if (batch.size() > BATCH_SIZE) {
                        batch = new ArrayList<>(List.of(schedule.project()));
                        batches.add(batch);
                    }
                    batch.add(element);
                }
            }
        }
        return batches;
    }

    private static List<Finding> sorted(List<Tally.Entry> entries, Schedule schedule) {
        Map<String, Integer> sheetOrder = new HashMap<>();
        schedule.rows().keySet().forEach(key -> sheetOrder.put(key, sheetOrder.size()));
        entries.sort(Comparator.comparing((Tally.Entry entry) -> entry.finding().status())
                .thenComparingInt(
                        entry -> sheetOrder.getOrDefault(entry.subject().sheet().key(), 0))
                .thenComparingInt(entry -> entry.subject().position())
                .thenComparingInt(Tally.Entry::rule)
                .thenComparing(entry -> entry.finding().subject().element()));
        return entries.stream().map(Tally.Entry::finding).toList();
    }

    private static Notice brokenRule(Rule rule, Set<Phrase> reasons, Language language) {
        return new Notice(
                null,
                language.say(
                        "La regla {0} ({1}/{2}:{3}) tiene un error: {4}.",
                        "Rule {0} ({1}/{2}:{3}) has a mistake: {4}.",
                        Names.quote(rule.name()),
                        rule.pack(),
                        rule.file(),
                        rule.line(),
                        Collections.min(reasons, Comparator.comparing(Phrase::en))));
    }
}
