package dev.plomada.web;

import dev.plomada.Inspection;
import dev.plomada.render.ArticleGroup;
import dev.plomada.render.html.ReportView;
import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.report.Summary;
import dev.plomada.report.Waiver;
import dev.plomada.review.Acceptance;
import dev.plomada.review.Cells;
import dev.plomada.review.WaiverFile;
import dev.plomada.text.Phrase;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One page of a report's findings, and what the filters offer. Its size does not grow with the workbook's.
 *
 * @param matching the findings that the filter lets through, on this page and the others
 * @param defect what is wrong with the rule files, if anything
 */
public record ResultPage(
        Inspection inspection,
        ReportView view,
        Filter filter,
        List<Finding> matching,
        @Nullable Phrase defect) {
    private static final int PAGE_SIZE = 25;
    private static final int LONGEST_LIST = 200;

    static ResultPage of(Inspection inspection, Filter filter, @Nullable Phrase defect) {
        return new ResultPage(
                inspection,
                new ReportView(inspection, LONGEST_LIST),
                filter,
                filter.apply(inspection.report().findings()),
                defect);
    }

    public Report report() {
        return inspection.report();
    }

    public int pages() {
        return Math.max(1, (matching.size() + PAGE_SIZE - 1) / PAGE_SIZE);
    }

    public int page() {
        return Math.min(filter.page(), pages() - 1);
    }

    public int first() {
        return page() * PAGE_SIZE;
    }

    public List<Finding> shown() {
        return matching.subList(first(), Math.min(matching.size(), first() + PAGE_SIZE));
    }

    public int count(Status status) {
        Summary summary = report().summary();
        return switch (status) {
            case FAIL -> summary.fail();
            case REVIEW -> summary.review();
            case MISSING -> summary.missing();
            case WAIVED -> summary.waived();
            case PASS -> summary.pass();
        };
    }

    public boolean passesLeftOut() {
        return filter.status().equals(Status.PASS.code())
                && count(Status.PASS) > report().findings(Status.PASS).size();
    }

    public List<String> articles() {
        List<Finding> findings =
                report().findings().stream().filter(filter::hasStatus).toList();
        return offering(ArticleGroup.of(report(), findings).stream().map(ArticleGroup::citation), filter.article());
    }

    public List<String> levels() {
        return offering(values(finding -> finding.subject().level()), filter.level());
    }

    public List<String> elements() {
        return offering(values(finding -> finding.subject().element()), "");
    }

    /** The part of a waiver that names this finding, to be sent back with the reviewer's name, reason and date. */
    public String acceptance(Finding finding) {
        Cells cells = new Cells(Objects.requireNonNull(inspection.book()));
        return WaiverFile.write(Acceptance.of(report(), cells).describe(finding));
    }

    /** Its place in the reviewer's file. */
    public int placeOf(Waiver waiver) {
        return report().waivers().stream().map(Waiver.Outcome::waiver).toList().indexOf(waiver);
    }

    private Stream<String> values(Function<Finding, String> field) {
        return report().findings().stream()
                .filter(filter::hasStatus)
                .map(field)
                .distinct()
                .limit(LONGEST_LIST);
    }

    /** What is chosen stays on offer, so that no filter acts unseen. */
    private static List<String> offering(Stream<String> values, String chosen) {
        return Stream.concat(values, Stream.of(chosen))
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
    }
}
