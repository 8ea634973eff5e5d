package dev.plomada.render.html;

import dev.plomada.Inspection;
import dev.plomada.render.Headline;
import dev.plomada.render.drawing.Drawings;
import dev.plomada.render.drawing.Figure;
import dev.plomada.render.drawing.StrengthBar;
import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.report.Verdict;
import dev.plomada.review.Cells;
import dev.plomada.text.Language;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A report as the templates ask for it. Rows and drawings are made one finding at a time, as they are written. */
public final class ReportView {
    public static final int MOST_FIGURES = 60;
    public static final int MOST_BARS = 40;

    /** Past so many findings, the rest are listed in words alone. */
    public static final int MOST_ILLUSTRATED = 300;

    private final Report report;
    private final int longestList;
    private final @Nullable Cells cells;
    private final @Nullable Drawings drawings;

    /** Problems, notes and changes are cut off after {@code longestList} each. */
    public ReportView(Inspection inspection, int longestList) {
        this.report = inspection.report();
        this.longestList = longestList;
        this.cells = inspection.book() == null ? null : new Cells(inspection.book());
        this.drawings = inspection.schedule() == null ? null : new Drawings(inspection.schedule(), report.language());
    }

    public Report report() {
        return report;
    }

    public Language language() {
        return report.language();
    }

    public boolean isReadable() {
        return report.verdict() != Verdict.UNREADABLE;
    }

    public String verdict() {
        return capital(Headline.verdict(report));
    }

    /** All but those that lack data, which are told by the column to fill in. */
    public List<Finding> judged() {
        return report.findings().stream()
                .filter(finding -> finding.status() != Status.MISSING)
                .toList();
    }

    public Optional<RowExcerpt> row(Finding finding) {
        return cells == null ? Optional.empty() : RowExcerpt.of(finding, report, cells);
    }

    public List<Figure> figures(Finding finding) {
        return drawings == null || finding.status() == Status.MISSING || finding.status() == Status.PASS
                ? List.of()
                : drawings.of(finding);
    }

    public List<Figure> gallery() {
        return drawings == null ? List.of() : drawings.all(report.findings(), MOST_FIGURES);
    }

    /** The most heavily loaded first. */
    public List<StrengthBar> strengthBars() {
        return report.findings().stream()
                .flatMap(finding -> StrengthBar.of(finding, language()).stream())
                .sorted(Comparator.comparingDouble(StrengthBar::ratio).reversed())
                .limit(MOST_BARS)
                .toList();
    }

    public <T> List<T> first(List<T> items) {
        return items.subList(0, Math.min(items.size(), longestList));
    }

    /** Empty when the list is shown whole. */
    public String rest(List<?> items) {
        return items.size() <= longestList
                ? ""
                : language()
                        .say(
                                "Hay {0} más en los informes para descargar.",
                                "There are {0} more in the reports to download.", items.size() - longestList);
    }

    public static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
