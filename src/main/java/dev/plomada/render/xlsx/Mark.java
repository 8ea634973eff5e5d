package dev.plomada.render.xlsx;

import dev.plomada.render.Headline;
import dev.plomada.report.Finding;
import dev.plomada.report.Need;
import dev.plomada.report.Notice;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.review.Cells;
import dev.plomada.sheet.CellRef;
import dev.plomada.text.Language;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What one cell gets: the colour of its worst finding, and a paragraph for each. */
record Mark(CellRef cell, Tint tint, Set<String> paragraphs) {
    private static final int MOST_PARAGRAPHS = 8;

    /** Violations first. */
    static Collection<Mark> of(Report report) {
        Language language = report.language();
        Map<String, Mark> marks = new LinkedHashMap<>();
        for (Finding finding : report.findings()) {
            if (finding.status().isObjection()) {
                add(
                        marks,
                        finding.cell(),
                        Tint.of(finding.status()),
                        heading(finding, language) + finding.message() + "\n" + finding.remedy());
            }
        }
        for (Notice problem : report.problems()) {
            if (problem.cell() != null) {
                add(marks, problem.cell(), Tint.MISSING, problem.message());
            }
        }
        for (Finding finding : report.findings()) {
            for (Need need : finding.needs()) {
                add(marks, need.cell(), Tint.MISSING, heading(finding, language) + need.request());
            }
            if (finding.waiver() != null) {
                add(
                        marks,
                        finding.cell(),
                        Tint.WAIVED,
                        heading(finding, language) + finding.message() + "\n"
                                + Headline.waiver(finding.waiver(), language));
            }
        }
        return marks.values();
    }

    private static String heading(Finding finding, Language language) {
        Status status = finding.status();
        return status.label().in(language).toUpperCase(Locale.ROOT) + " · "
                + finding.citation().describe() + "\n";
    }

    private static void add(Map<String, Mark> marks, String cell, Tint tint, String paragraph) {
        Cells.parse(cell).ifPresent(place -> {
            Set<String> said =
                    marks.computeIfAbsent(cell, unused -> new Mark(place, tint, new LinkedHashSet<>())).paragraphs;
            said.add(said.size() < MOST_PARAGRAPHS ? paragraph : "…");
        });
    }

    String text() {
        return String.join("\n\n", paragraphs);
    }
}
