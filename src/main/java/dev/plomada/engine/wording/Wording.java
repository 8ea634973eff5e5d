package dev.plomada.engine.wording;

import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.logic.Grade;
import dev.plomada.engine.logic.Outcome;
import dev.plomada.engine.logic.Values;
import dev.plomada.engine.pack.Pack;
import dev.plomada.model.Element;
import dev.plomada.model.Quantity;
import dev.plomada.model.Trace;
import dev.plomada.model.Value;
import dev.plomada.report.Citation;
import dev.plomada.report.Finding;
import dev.plomada.report.Measure;
import dev.plomada.report.Status;
import dev.plomada.report.Subject;
import dev.plomada.schema.Choice;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Topic;
import dev.plomada.sheet.CellRef;
import dev.plomada.text.Language;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes findings of outcomes, in one language and on one thread. */
public final class Wording {
    private static final int MOST_USES_NAMED = 8;

    /** What an outcome says, before the rule's title is put in front. */
    private record Said(String text, @Nullable Measure measure, String found, String remedy, List<Value<?>> values) {}

    private final Pack pack;
    private final List<Rule> rules;
    private final Language language;
    private final Needs needs;
    private final Map<Integer, Citation> citations = new HashMap<>();
    private final Map<Integer, String> lackMessages = new HashMap<>();
    private final Map<Element, Subject> subjects = new HashMap<>();

    public Wording(Pack pack, List<Rule> rules, Language language) {
        this.pack = pack;
        this.rules = rules;
        this.language = language;
        this.needs = new Needs(pack.schema(), language);
    }

    public static Subject subject(Element element, Language language) {
        return new Subject(
                element.sheet().key(),
                element.sheet().element().in(language),
                element.name(),
                element.locate().map(Element::name).orElse(""));
    }

    /** Adds why a check was not made. */
    public void reasonsUnchecked(Outcome outcome, Set<Phrase> reasons) {
        if (outcome.evidence() instanceof Outcome.Lacking lacking) {
            lacking.unknown().gaps().forEach(gap -> reasons.add(needs.toAdd(gap)));
        } else if (outcome.evidence() instanceof Outcome.Stated stated) {
            reasons.add(stated.reason());
        }
    }

    /** For an element that others use, {@code at} is its worst use and {@code uses} are all those as bad. */
    public Finding finding(int index, Outcome outcome, Element at, List<Element> uses) {
        Rule rule = rules.get(index);
        Citation citation = citations.computeIfAbsent(
                index,
                unused -> new Citation(
                        rule.pack(),
                        pack.inLineage(rule.pack()).manifest().name(),
                        rule.article(),
                        rule.name(),
                        rule.topic(),
                        rule.title().in(language)));
        Outcome.Setting setting = outcome.setting();
        List<String> useNames =
                uses.isEmpty() ? List.of() : uses.stream().map(Element::name).toList();
        if (outcome.evidence() instanceof Outcome.Lacking lacking) {
            Needs.Worded worded = needs.of(lacking.unknown());
            String message = lackMessages.computeIfAbsent(
                    index,
                    unused -> language.say(
                            "{0}: faltan datos para verificarlo.",
                            "{0}: data is missing for this check.", citation.title()));
            return new Finding(
                    Status.MISSING,
                    citation,
                    subjectOf(setting),
                    worded.needs().get(0).cell(),
                    null,
                    "",
                    message,
                    worded.remedy(),
                    List.of(),
                    worded.needs(),
                    useNames);
        }
        Said said = say(rule, outcome);
        Status status = outcome.grade() == Grade.PASS
                ? Status.PASS
                : outcome.grade() == Grade.FAIL ? Status.FAIL : Status.REVIEW;
        StringBuilder message = new StringBuilder(citation.title()).append(": ").append(said.text());
        if (status != Status.PASS) {
            Stream.of(
                            setting.explanation(),
                            outcome.evidence() instanceof Outcome.Stated || status == Status.FAIL
                                    ? null
                                    : setting.excuse())
                    .filter(Objects::nonNull)
                    .forEach(sentence -> message.append(' ').append(sentence.in(language)));
            message.append(sayUses(at, useNames));
        }
        List<Trace.Origin> origins = Origins.of(said.values().toArray(Value<?>[]::new));
        List<String> inputs = origins.stream()
                .map(origin -> origin.cell().toString())
                .distinct()
                .toList();
        return new Finding(
                status,
                citation,
                subjectOf(setting),
                cell(setting, origins).toString(),
                said.measure(),
                said.found(),
                message.toString(),
                status == Status.PASS ? "" : said.remedy(),
                inputs,
                List.of(),
                useNames);
    }

    private Subject subjectOf(Outcome.Setting setting) {
        Subject subject = subjects.computeIfAbsent(setting.subject(), element -> subject(element, language));
        return setting.part().isEmpty()
                ? subject
                : new Subject(
                        subject.kind(), subject.kindName(), subject.element() + " " + setting.part(), subject.level());
    }

    /** The cell that the rule points at, else the first that went into the value, preferring the element's own row. */
    private static CellRef cell(Outcome.Setting setting, List<Trace.Origin> origins) {
        Value<?> pointer = setting.pointer();
        List<Trace.Origin> pointed = pointer == null ? List.of() : Origins.of(pointer);
        if (!pointed.isEmpty()) {
            return pointed.get(0).cell();
        }
        return origins.stream()
                .filter(origin -> origin.element().equals(setting.subject()))
                .findFirst()
                .or(() -> origins.stream().findFirst())
                .map(Trace.Origin::cell)
                .orElseGet(setting.subject()::cell);
    }

    private String sayUses(Element at, List<String> uses) {
        if (uses.isEmpty()) {
            return "";
        }
        String named = String.join(", ", uses.subList(0, Math.min(uses.size(), MOST_USES_NAMED)));
        String more = uses.size() > MOST_USES_NAMED
                ? language.say(" y {0} más", " and {0} more", uses.size() - MOST_USES_NAMED)
                : "";
        return uses.size() == 1
                ? language.say(" Ocurre en {0}.", " It occurs at {0}.", named)
                : language.say(
                        " Ocurre en {0}{1}; el peor caso es {2}.",
                        " It occurs at {0}{1}; the worst is {2}.", named, more, at.name());
    }

    private Said say(Rule rule, Outcome outcome) {
        Phrase own = outcome.setting().remedy() == null
                ? rule.remedy()
                : outcome.setting().remedy();
        String remedy = own.in(language);
        if (outcome.evidence() instanceof Outcome.Compared compared) {
            return sayCompared(rule, outcome, compared, remedy);
        }
        if (outcome.evidence() instanceof Outcome.Asserted asserted) {
            return sayAsserted(outcome, asserted, remedy);
        }
        if (outcome.evidence() instanceof Outcome.Disputed disputed) {
            return sayDisputed(rule, disputed);
        }
        Outcome.Stated stated = (Outcome.Stated) outcome.evidence();
        String reason = stated.broken()
                ? language.say("la regla tiene un error ({0}).", "the rule has a mistake ({0}).", stated.reason())
                : stated.reason().in(language);
        String decide = language.say(
                "Debe resolverlo el profesional responsable con el revisor.",
                "The responsible engineer must settle it with the reviewer.");
        return new Said(reason, null, "", outcome.setting().remedy() == null ? decide : remedy, List.of());
    }

    private Said sayCompared(Rule rule, Outcome outcome, Outcome.Compared compared, String remedy) {
        Figures figures = new Figures(compared, rule.unit(), pack.units(), language);
        Working working = new Working(language);
        List<String> lines = new ArrayList<>();
        working.formula(compared.actual(), figures.inWorkingUnit(false)).ifPresent(lines::add);
        working.formula(compared.limit(), figures.inWorkingUnit(true)).ifPresent(lines::add);
        if (lines.isEmpty()) {
            lines.add(Sentences.shown(figures.actual(), language) + " " + Sentences.relation(compared) + " "
                    + Sentences.shown(figures.limit(), language));
        }
        lines.addAll(working.steps());
        String label = outcome.setting().label();
        Measure measure = new Measure(
                figures.actual(),
                compared.comparison().symbol(),
                figures.limit(),
                figures.ratio(rule.topic() == Topic.STRENGTH),
                (label.isEmpty() ? "" : label + ": ") + String.join(" | ", lines));
        String governing = label.isEmpty() ? "" : language.say(" Rige {0}.", " {0} governs.", label);
        String advice =
                remedy.isEmpty() ? Sentences.usualRemedy(compared.comparison()).in(language) : remedy;
        return new Said(
                Sentences.compared(compared, figures, language) + governing,
                measure,
                "",
                advice.replace("{limit}", figures.target()),
                List.of(compared.actual(), compared.limit()));
    }

    private Said sayAsserted(Outcome outcome, Outcome.Asserted asserted, String remedy) {
        Value<?> pointer = outcome.setting().pointer();
        List<Value<?>> values = pointer == null ? List.of(asserted.value()) : List.of(pointer, asserted.value());
        List<Value<?>> cells = Origins.values(values.toArray(Value<?>[]::new));
        String found = cells.stream().limit(4).map(this::sayCell).collect(Collectors.joining("; "));
        String verdict = outcome.grade() == Grade.PASS
                ? language.say("se cumple", "it holds")
                : language.say("no se cumple", "it does not hold");
        String text = found.isEmpty() ? verdict + "." : verdict + " (" + found + ").";
        if (!asserted.allowed().isEmpty()) {
            List<Choice> choices = Origins.direct(asserted.value())
                    .map(origin -> origin.column().choices())
                    .orElse(List.of());
            String allowed = asserted.allowed().stream()
                    .map(key -> choices.stream()
                            .filter(choice -> choice.key().equals(key))
                            .map(choice -> choice.label().in(language))
                            .findFirst()
                            .orElse(key))
                    .collect(Collectors.joining(", "));
            text = language.say("{0}; se admite: {1}.", "{0}; allowed: {1}.", Values.show(asserted.value()), allowed);
        }
        return new Said(
                text,
                null,
                found,
                remedy.isEmpty() || remedy.contains("{limit}")
                        ? language.say("Corrija el dato señalado.", "Correct the value pointed at.")
                        : remedy,
                values);
    }

    private String sayCell(Value<?> value) {
        Trace.Origin origin = (Trace.Origin) value.trace();
        ColumnSpec column = origin.column();
        Phrase shown = Values.show(value);
        if (value instanceof Quantity quantity) {
            double amount = quantity.amount()
                    * pack.units().factor(quantity.dimension())
                    / column.unit().factor();
            shown = Phrase.of("{0} {1}", "{0} {1}", amount, column.unit().label());
        }
        return column.name().in(language) + ": " + shown.in(language).strip();
    }

    private Said sayDisputed(Rule rule, Outcome.Disputed disputed) {
        List<Phrase> alternatives =
                pack.interpretation(disputed.reading()).orElseThrow().alternatives();
        Said worse = Stream.of(disputed.first(), disputed.second())
                .filter(Objects::nonNull)
                .reduce(Outcome::worse)
                .map(outcome -> say(rule, outcome))
                .orElseThrow();
        String stricter = language.say("Según la lectura más exigente: ", "By the stricter reading: ");
        String text = language.say(
                "hay dos lecturas y no coinciden. {0}: {1} {2}: {3}",
                "there are two readings and they disagree. {0}: {1} {2}: {3}",
                alternatives.get(0),
                sayReading(rule, disputed.first()),
                alternatives.get(1),
                sayReading(rule, disputed.second()));
        return new Said(
                text,
                worse.measure(),
                worse.found(),
                worse.remedy().startsWith(stricter) ? worse.remedy() : stricter + lowerInitial(worse.remedy()),
                worse.values());
    }

    private static String lowerInitial(String sentence) {
        return sentence.isEmpty() ? sentence : Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
    }

    private String sayReading(Rule rule, @Nullable Outcome outcome) {
        if (outcome == null) {
            return language.say("no se aplica.", "it does not apply.");
        }
        if (outcome.evidence() instanceof Outcome.Lacking) {
            return language.say("faltan datos.", "data is missing.");
        }
        if (outcome.evidence() instanceof Outcome.Asserted asserted
                && asserted.allowed().isEmpty()) {
            return say(rule, outcome).text();
        }
        Status status = outcome.grade() == Grade.PASS
                ? Status.PASS
                : outcome.grade() == Grade.FAIL ? Status.FAIL : Status.REVIEW;
        return status.label().in(language) + ", " + say(rule, outcome).text();
    }
}
