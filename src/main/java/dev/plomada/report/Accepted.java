package dev.plomada.report;

import java.util.List;

/**
 * A finding as a waiver records it. Any part that is empty but for the rule, kind, element, level, value and limit
 * restricts nothing.
 *
 * @param project the name of the project that it holds for
 * @param article for people to read; it is not compared
 * @param status {@code fail} or {@code review}
 * @param value the quantity found, or what the cells say
 * @param uses for a type that many elements use, those at which it is accepted
 */
public record Accepted(
        String project,
        String article,
        String rule,
        String kind,
        String element,
        String level,
        String status,
        String value,
        String limit,
        List<String> uses) {

    public FindingKey key() {
        return FindingKey.of(rule, new Subject(kind, kind, element, level));
    }

    /** As in "art. 8.1.2.3 · M3 (PB)". */
    public String describe() {
        return (article.isEmpty() ? rule : "art. " + article) + " · " + element
                + (level.isEmpty() || level.equals(element) ? "" : " (" + level + ")");
    }
}
