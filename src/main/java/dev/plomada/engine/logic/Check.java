package dev.plomada.engine.logic;

import dev.plomada.engine.logic.Outcome.Setting;
import dev.plomada.model.Element;
import dev.plomada.model.Unknown;
import dev.plomada.model.Value;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What rule files call {@code check}. It keeps the worst outcome for each element that a rule speaks of. */
public final class Check {
    private final List<Outcome> outcomes = new ArrayList<>(2);
    private @Nullable Map<List<Object>, Integer> positions;
    private Setting setting;

    Check(Element subject) {
        this.setting = Setting.of(subject);
    }

    @Helper
    public void atMost(Value<?> actual, Value<?> limit) {
        compare(actual, Comparison.AT_MOST, limit, false);
    }

    @Helper
    public void atLeast(Value<?> actual, Value<?> limit) {
        compare(actual, Comparison.AT_LEAST, limit, false);
    }

    @Helper
    public void lessThan(Value<?> actual, Value<?> limit) {
        compare(actual, Comparison.BELOW, limit, false);
    }

    @Helper
    public void moreThan(Value<?> actual, Value<?> limit) {
        compare(actual, Comparison.ABOVE, limit, false);
    }

    @Helper
    public void equalTo(Value<?> actual, Value<?> wanted) {
        compare(actual, Comparison.EQUAL, wanted, false);
    }

    @Helper
    public void between(Value<?> actual, Value<?> least, Value<?> most) {
        atLeast(actual, least);
        atMost(actual, most);
    }

    @Helper
    public void strength(Value<?> demand, Value<?> designStrength) {
        compare(demand, Comparison.AT_MOST, designStrength, true);
    }

    @Helper
    public void that(Value<?> condition) {
        assertion(condition, new Outcome.Asserted(condition, List.of()));
    }

    @Helper
    public void oneOf(Value<?> value, Value<?>... allowed) {
        Value<?> holds = Values.FALSE;
        List<String> keys = new ArrayList<>();
        for (Value<?> choice : allowed) {
            holds = Operators.or(holds, Operators.equal(value, choice));
            keys.add(Values.show(choice).en());
        }
        assertion(holds, new Outcome.Asserted(value, keys));
    }

    /** A person must decide, for this reason. */
    @Helper
    public void review(Value<?> spanish, Value<?> english, Value<?>... values) {
        state(Grade.REVIEW, phrase(spanish, english, values), false);
    }

    /** The check cannot be made from this workbook, and goes on the checklist with this reason. */
    @Helper
    public void unchecked(Value<?> spanish, Value<?> english) {
        state(Grade.UNCHECKED, phrase(spanish, english), false);
    }

    /** The checks that follow are about this element, and are reported once for it, at its worst use. */
    @Helper
    public void on(Value<?> element) {
        setting = Setting.of(Values.content(element, Element.class));
    }

    /** As {@link #on(Value)}, with a finding of its own for each part. */
    @Helper
    public void on(Value<?> element, Value<?> part) {
        setting = new Setting(
                Values.content(element, Element.class), Values.show(known(part)).en(), null, "", null, null, null);
    }

    /** The checks that follow point at this value's cell. */
    @Helper
    public void at(Value<?> value) {
        setting = new Setting(
                setting.subject(),
                setting.part(),
                value,
                setting.label(),
                setting.explanation(),
                setting.remedy(),
                setting.excuse());
    }

    /** Names the case that the checks that follow belong to. */
    @Helper
    public void under(Value<?> label) {
        setting = new Setting(
                setting.subject(),
                setting.part(),
                setting.pointer(),
                Values.show(known(label)).en(),
                setting.explanation(),
                setting.remedy(),
                setting.excuse());
    }

    /** Adds a sentence to the checks that follow, if they do not pass. */
    @Helper
    public void explain(Value<?> spanish, Value<?> english, Value<?>... values) {
        setting = new Setting(
                setting.subject(),
                setting.part(),
                setting.pointer(),
                setting.label(),
                phrase(spanish, english, values),
                setting.remedy(),
                setting.excuse());
    }

    /** Replaces the rule's remedy for the checks that follow. */
    @Helper
    public void remedy(Value<?> spanish, Value<?> english, Value<?>... values) {
        setting = new Setting(
                setting.subject(),
                setting.part(),
                setting.pointer(),
                setting.label(),
                setting.explanation(),
                phrase(spanish, english, values),
                setting.excuse());
    }

    /** If a check that follows fails, a person decides, for this reason. */
    @Helper
    public void excuse(Value<?> spanish, Value<?> english, Value<?>... values) {
        setting = new Setting(
                setting.subject(),
                setting.part(),
                setting.pointer(),
                setting.label(),
                setting.explanation(),
                setting.remedy(),
                phrase(spanish, english, values));
    }

    List<Outcome> outcomes() {
        return outcomes;
    }

    void lack(Unknown<?> unknown) {
        add(new Outcome(
                unknown.isDeferred() ? Grade.UNCHECKED : Grade.MISSING, 0, setting, new Outcome.Lacking(unknown)));
    }

    void state(Grade grade, Phrase reason, boolean broken) {
        add(new Outcome(grade, broken ? Double.POSITIVE_INFINITY : 0, setting, new Outcome.Stated(reason, broken)));
    }

    private void compare(Value<?> actual, Comparison comparison, Value<?> limit, boolean strength) {
        if (Values.isUnknown(actual) || Values.isUnknown(limit)) {
            lack(Values.unknownOf(actual, limit));
            return;
        }
        double found = Values.amount(actual);
        double bound = Values.amount(limit);
        Outcome.Compared evidence =
                new Outcome.Compared(Values.quantity(actual), comparison, Values.quantity(limit), strength);
        add(new Outcome(grade(comparison.holds(found, bound)), comparison.severity(found, bound), setting, evidence));
    }

    private void assertion(Value<?> holds, Outcome.Asserted evidence) {
        if (holds instanceof Unknown<?> unknown) {
            lack(unknown);
        } else {
            // A comparison says more than a yes, so it is the one shown when both pass.
            add(new Outcome(
                    grade(Operators.decide(holds)),
                    Operators.decide(holds) ? Double.NEGATIVE_INFINITY : 0,
                    setting,
                    evidence));
        }
    }

    private Grade grade(boolean holds) {
        return holds ? Grade.PASS : setting.excuse() == null ? Grade.FAIL : Grade.REVIEW;
    }

    private void add(Outcome outcome) {
        int at = position();
        if (at == outcomes.size()) {
            outcomes.add(outcome);
        } else {
            outcomes.set(at, outcomes.get(at).worse(outcome));
        }
    }

    /** Where the outcome for the present subject goes. Nearly every rule has just one, and needs no map. */
    private int position() {
        if (outcomes.isEmpty() || outcomes.get(0).setting().isAbout(setting)) {
            return 0;
        }
        if (positions == null) {
            positions = new HashMap<>();
        }
        return positions.computeIfAbsent(List.of(setting.subject(), setting.part()), unused -> outcomes.size());
    }

    private static Value<?> known(Value<?> value) {
        if (value instanceof Unknown<?> unknown) {
            throw new Blank(unknown);
        }
        return value;
    }

    private static Phrase phrase(Value<?> spanish, Value<?> english, Value<?>... values) {
        Object[] shown = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            shown[i] = Values.show(values[i]);
        }
        return Phrase.of(Values.content(spanish, String.class), Values.content(english, String.class), shown);
    }
}
