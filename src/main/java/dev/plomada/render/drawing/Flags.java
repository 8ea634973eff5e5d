package dev.plomada.render.drawing;

import dev.plomada.model.Element;
import dev.plomada.model.Panel;
import dev.plomada.report.Finding;
import dev.plomada.report.Status;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The findings that a drawing marks. Each answer is the style of the worst of them, or empty: a part with no finding is
 * drawn plain and never green, since it may not have been checked.
 */
record Flags(Map<Element, List<Finding>> findings) {

    String on(Element element) {
        return worst(element, finding -> true);
    }

    /** Those that point at the cell of one of these columns. */
    String at(Element element, String... fields) {
        return worst(element, finding -> pointsAt(finding, element, fields));
    }

    String besides(Element element, String... fields) {
        return worst(element, finding -> !pointsAt(finding, element, fields));
    }

    /** A type of tie may fail at some panels and hold at others. */
    String whereUsed(Element tie, Panel panel, Element wall) {
        return worst(
                tie,
                finding -> finding.uses().isEmpty()
                        || finding.uses().contains(panel.name())
                        || finding.uses().contains(wall.name()));
    }

    private static boolean pointsAt(Finding finding, Element element, String... fields) {
        for (String field : fields) {
            if (element.sheet().columns().containsKey(field)
                    && !element.cell(field).equals(element.cell())
                    && element.cell(field).toString().equals(finding.cell())) {
                return true;
            }
        }
        return false;
    }

    private String worst(Element element, Predicate<Finding> concerns) {
        return findings.getOrDefault(element, List.of()).stream()
                .filter(finding -> finding.status() != Status.PASS && concerns.test(finding))
                .map(Finding::status)
                .min(Comparator.naturalOrder())
                .map(Status::code)
                .orElse("");
    }
}
