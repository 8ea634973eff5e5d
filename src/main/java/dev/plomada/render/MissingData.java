package dev.plomada.render;

import dev.plomada.report.Finding;
import dev.plomada.report.Need;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.text.Language;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One thing to fill in, with every check that waits for it.
 *
 * @param cells the cells to fill, or those of the elements that lack the column or the rows
 * @param articles the articles that cannot be checked, by regulation
 */
public record MissingData(String request, Set<String> cells, Map<String, Set<String>> articles) {

    /** A report's missing findings, by column. */
    public static List<MissingData> of(Report report) {
        Map<String, MissingData> byRequest = new LinkedHashMap<>();
        for (Finding finding : report.findings()) {
            for (Need need : finding.status() == Status.MISSING ? finding.needs() : List.<Need>of()) {
                MissingData data = byRequest.computeIfAbsent(
                        need.request(),
                        request -> new MissingData(request, new LinkedHashSet<>(), new LinkedHashMap<>()));
                data.cells.add(need.cell());
                data.articles
                        .computeIfAbsent(finding.citation().regulation(), regulation -> new LinkedHashSet<>())
                        .add(finding.citation().article());
            }
        }
        return List.copyOf(byRequest.values());
    }

    /** The first cells, and how many more there are. */
    public String someCells(int most, Language language) {
        String named = cells.stream().limit(most).collect(Collectors.joining(", "));
        return cells.size() > most
                ? language.say("{0} y {1} más", "{0} and {1} more", named, cells.size() - most)
                : named;
    }

    public String citations() {
        return articles.entrySet().stream()
                .map(entry -> entry.getKey() + " art. " + String.join(", ", entry.getValue()))
                .collect(Collectors.joining("; "));
    }
}
