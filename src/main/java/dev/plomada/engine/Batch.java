package dev.plomada.engine;

import dev.plomada.engine.logic.Firing;
import dev.plomada.engine.logic.Outcome;
import dev.plomada.model.Element;
import dev.plomada.model.Project;

/** What Drools calls back while it runs one batch of facts. */
public final class Batch {
    private final boolean[] active;
    private final Firing firing;
    private final Tally tally;

    Batch(boolean[] active, Firing firing, Tally tally) {
        this.active = active;
        this.firing = firing;
        this.tally = tally;
    }

    boolean mayMatch(int rule, int pattern, Element[] facts) {
        return active[rule] && firing.mayMatch(rule, pattern, facts);
    }

    void fire(int rule, Element[] facts) {
        Element use = Firing.subject(facts);
        for (Outcome outcome : firing.fire(rule, facts)) {
            tally.add(
                    rule,
                    outcome,
                    facts.length > 1
                                    && !(facts[0] instanceof Project)
                                    && use.equals(outcome.setting().subject())
                            ? facts[0]
                            : use);
        }
    }
}
