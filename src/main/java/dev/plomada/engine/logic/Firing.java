package dev.plomada.engine.logic;

import dev.plomada.model.Element;
import dev.plomada.model.Known;
import dev.plomada.model.Project;
import dev.plomada.model.Value;
import dev.plomada.schema.UnitSystem;
import dev.plomada.text.UserError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs rules on matched facts, one at a time and on one thread. It is here that a blank becomes {@code missing},
 * that two readings are both worked out, and that a rule which never ends is stopped.
 */
public final class Firing {
    private static final int MOST_STEPS = 5_000_000;

    private final Logic logic;
    private final Value<Element> project;
    private final UnitSystem units;
    private final Memo memo;
    private final Map<String, Boolean> readings = new HashMap<>();
    private @Nullable String undecidedReading;
    private int readingsAsked;
    private int rule;
    private int steps;
    private Check check;

    public Firing(Logic logic, int functions, Project project) {
        this.logic = logic;
        this.project = Known.of(project);
        this.units = project.units();
        this.memo = new Memo(functions);
        this.check = new Check(project);
    }

    /** False only when the pattern is sure not to match. Whatever goes wrong here will again when the rule fires. */
    public boolean mayMatch(int rule, int pattern, Element[] facts) {
        start(rule);
        int asked = readingsAsked;
        try {
            return !Operators.isFalse(logic.condition(rule, pattern, facts, this)) || readingsAsked != asked;
        } catch (Blank | UserError | StackOverflowError e) {
            return true;
        }
    }

    /** The outcome for each element that the rule speaks of. */
    public List<Outcome> fire(int rule, Element[] facts) {
        List<Outcome> first = runOnce(rule, facts);
        String reading = undecidedReading;
        if (reading == null) {
            return first;
        }
        try {
            readings.put(reading, false);
            first = fire(rule, facts);
            readings.put(reading, true);
            return Readings.reconcile(reading, first, fire(rule, facts));
        } finally {
            readings.remove(reading);
        }
    }

    private List<Outcome> runOnce(int rule, Element[] facts) {
        start(rule);
        check = new Check(subject(facts));
        try {
            Value<?> applies = Values.TRUE;
            for (int pattern = 0; pattern < facts.length; pattern++) {
                applies = Operators.and(applies, logic.condition(rule, pattern, facts, this));
            }
            if (Operators.decide(applies)) {
                logic.consequence(rule, facts, this);
            }
        } catch (Blank blank) {
            check.lack(blank.unknown());
        } catch (UserError error) {
            check.state(Grade.REVIEW, error.phrase(), !(error instanceof Undecidable));
        } catch (StackOverflowError endless) {
            throw new Endless(rule);
        }
        return check.outcomes();
    }

    /** The last fact matched, other than the project. */
    public static Element subject(Element[] facts) {
        int last = facts.length - 1;
        while (last > 0 && facts[last] instanceof Project) {
            last--;
        }
        return facts[last];
    }

    private void start(int rule) {
        this.rule = rule;
        steps = 0;
        undecidedReading = null;
    }

    boolean takesSecondReading(String key) {
        readingsAsked++;
        Boolean second = readings.get(key);
        if (second == null && undecidedReading == null) {
            undecidedReading = key;
        }
        return second != null && second;
    }

    public Check check() {
        return check;
    }

    public Value<Element> project() {
        return project;
    }

    public UnitSystem units() {
        return units;
    }

    /** Counts a turn of a loop or a call of a function. */
    public boolean step() {
        if (++steps > MOST_STEPS) {
            throw new Endless(rule);
        }
        return true;
    }

    /** What a function gave for this argument before, or null. */
    public @Nullable Value<?> recall(int function, Value<?> argument) {
        return argument instanceof Known<?> known && known.content() instanceof Element element
                ? memo.of(element)[function]
                : null;
    }

    /** A mark to hand to {@link #remember}. */
    public int mark() {
        return readingsAsked;
    }

    /** Keeps a function's result, unless it depended on a reading since the mark. */
    public Value<?> remember(int function, Value<?> argument, int mark, Value<?> result) {
        if (mark == readingsAsked && argument instanceof Known<?> known && known.content() instanceof Element element) {
            memo.of(element)[function] = result;
        }
        return result;
    }
}
