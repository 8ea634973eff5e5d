package dev.plomada.review;

import dev.plomada.engine.Outcomes;
import dev.plomada.engine.RuleBase;
import dev.plomada.model.Schedule;
import dev.plomada.schema.Topic;
import dev.plomada.text.Language;
import java.util.List;
import java.util.Set;

/** Runs a few rules of a check once more, for what its report does not hold: the passes, or the other language. */
public record Recheck(RuleBase rules, Schedule schedule, List<Topic> topics) {

    Outcomes run(Set<String> names, Language language, boolean listPasses) {
        return rules.run(
                schedule, rule -> names.contains(rule.name()) && topics.contains(rule.topic()), language, listPasses);
    }
}
