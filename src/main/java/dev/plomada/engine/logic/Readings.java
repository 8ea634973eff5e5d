package dev.plomada.engine.logic;

import java.util.ArrayList;
import java.util.List;

/** Makes one outcome of a rule's outcomes under two readings of the text. */
final class Readings {
    private Readings() {}

    static List<Outcome> reconcile(String reading, List<Outcome> firsts, List<Outcome> seconds) {
        List<Outcome> reconciled = new ArrayList<>();
        List<Outcome> unmatched = new ArrayList<>(seconds);
        for (Outcome first : firsts) {
            Outcome second = unmatched.stream()
                    .filter(other -> other.setting().isAbout(first.setting()))
                    .findFirst()
                    .orElse(null);
            unmatched.removeIf(other -> other.setting().isAbout(first.setting()));
            reconciled.add(
                    second == null
                            ? alone(first, new Outcome.Disputed(reading, first, null))
                            : both(reading, first, second));
        }
        unmatched.forEach(second -> reconciled.add(alone(second, new Outcome.Disputed(reading, null, second))));
        return reconciled;
    }

    /** Under the other reading the rule does not apply, which only a failure disagrees with. */
    private static Outcome alone(Outcome outcome, Outcome.Disputed dispute) {
        return outcome.grade() == Grade.FAIL
                ? new Outcome(Grade.REVIEW, outcome.severity(), outcome.setting(), dispute)
                : outcome;
    }

    private static Outcome both(String reading, Outcome first, Outcome second) {
        // The first reading is the text as printed. Its failure stands while the other cannot be worked out.
        if (first.grade() == second.grade()
                || (first.grade() == Grade.FAIL && second.evidence() instanceof Outcome.Lacking)) {
            return first;
        }
        Outcome worse = first.worse(second);
        return worse.grade() == Grade.FAIL || worse.grade() == Grade.REVIEW
                ? new Outcome(
                        Grade.REVIEW, worse.severity(), worse.setting(), new Outcome.Disputed(reading, first, second))
                : worse;
    }
}
