package dev.plomada.report;

import dev.plomada.text.Language;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sums up the reports of many workbooks: their verdicts, and the articles that most of them violate. */
public final class Totals {
    private static final int MOST_ARTICLES = 10;

    private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    private final Map<String, Integer> workbooksByArticle = new TreeMap<>();
    private final Map<String, Integer> violationsByArticle = new HashMap<>();

    public void add(Report report) {
        verdicts.merge(report.verdict(), 1, Integer::sum);
        Set<String> seen = new HashSet<>();
        for (Finding finding : report.findings(Status.FAIL)) {
            String article = finding.citation().describe();
            violationsByArticle.merge(article, 1, Integer::sum);
            workbooksByArticle.merge(article, seen.add(article) ? 1 : 0, Integer::sum);
        }
    }

    /** The verdict that prevails. */
    public Verdict verdict() {
        return verdicts.keySet().stream().reduce(Verdict::worse).orElse(Verdict.UNREADABLE);
    }

    public String describe(Language language) {
        int total = verdicts.values().stream().mapToInt(Integer::intValue).sum();
        String counts = verdicts.entrySet().stream()
                .map(count -> count.getKey().label().in(language) + " " + count.getValue())
                .collect(Collectors.joining(", "));
        StringBuilder text = new StringBuilder(
                language.say("RESUMEN de {0} planillas: {1}.\n", "SUMMARY of {0} schedules: {1}.\n", total, counts));
        if (!workbooksByArticle.isEmpty()) {
            text.append(language.say(
                    "Artículos más incumplidos (planillas, incumplimientos):\n",
                    "Most violated articles (schedules, violations):\n"));
        }
        workbooksByArticle.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(MOST_ARTICLES)
                .forEach(article -> text.append(String.format(
                        Locale.ROOT,
                        "%7d %7d  %s\n",
                        article.getValue(),
                        violationsByArticle.get(article.getKey()),
                        article.getKey())));
        return text.toString();
    }
}
