package dev.plomada.render;

import dev.plomada.engine.pack.Articles;
import dev.plomada.report.Citation;
import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The findings on one article. */
public record ArticleGroup(String citation, List<Finding> findings) {

    /** The regulation applied comes first, and within each the articles go in the order of the printed text. */
    public static List<ArticleGroup> of(Report report, List<Finding> findings) {
        Map<String, ArticleGroup> groups = new LinkedHashMap<>();
        for (Finding finding : findings) {
            groups.computeIfAbsent(finding.citation().describe(), name -> new ArticleGroup(name, new ArrayList<>()))
                    .findings
                    .add(finding);
        }
        List<String> packs = report.packs().stream().map(Report.PackUsed::id).toList();
        return groups.values().stream()
                .sorted(Comparator.comparing(
                        group -> group.findings.get(0).citation(),
                        Comparator.comparingInt((Citation citation) -> packs.indexOf(citation.pack()))
                                .thenComparing(Citation::article, Articles.ORDER)))
                .toList();
    }
}
