package dev.plomada.render;

import dev.plomada.report.ChecklistItem;
import dev.plomada.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The checklist as people read it: the items that wait for the same optional data share a line. */
public record ChecklistLine(String citation, String text) {
    private static final int MOST_TITLES = 3;

    /** What no schedule would settle. */
    public static List<ChecklistLine> manual(Report report) {
        return report.checklist().stream()
                .filter(item -> item.request().isEmpty())
                .map(item -> new ChecklistLine(item.regulation() + " art. " + item.article(), item.title()))
                .toList();
    }

    /** What was not checked for want of an optional column or sheet. */
    public static List<ChecklistLine> unstated(Report report) {
        Map<String, List<ChecklistItem>> byRequest = new LinkedHashMap<>();
        report.checklist().stream()
                .filter(item -> !item.request().isEmpty())
                .forEach(item -> byRequest
                        .computeIfAbsent(item.pack() + item.request(), key -> new ArrayList<>())
                        .add(item));
        return byRequest.values().stream().map(ChecklistLine::together).toList();
    }

    private static ChecklistLine together(List<ChecklistItem> items) {
        String articles = items.stream().map(ChecklistItem::article).distinct().collect(Collectors.joining(", "));
        String titles =
                items.stream().limit(MOST_TITLES).map(ChecklistItem::title).collect(Collectors.joining("; "));
        return new ChecklistLine(
                items.get(0).regulation() + " art. " + articles,
                titles
                        + (items.size() > MOST_TITLES ? "… " : ". ")
                        + items.get(0).request());
    }
}
