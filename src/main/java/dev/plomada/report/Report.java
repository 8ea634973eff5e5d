package dev.plomada.report;

import dev.plomada.schema.Topic;
import dev.plomada.text.Language;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a check found.
 *
 * @param packs the regulation applied, then those that it extends
 * @param topics the topics that ran
 * @param findings violations first; passes only when they were asked for
 * @param elements every element that was read
 * @param columns how each column was understood
 * @param waivers what became of each of the reviewer's waivers
 * @param changes null unless an earlier submission was given
 */
public record Report(
        Source source,
        Language language,
        Building building,
        List<PackUsed> packs,
        List<Topic> topics,
        Verdict verdict,
        Summary summary,
        List<Finding> findings,
        List<Notice> problems,
        List<Notice> notes,
        List<ChecklistItem> checklist,
        List<Subject> elements,
        List<ColumnRead> columns,
        List<Waiver.Outcome> waivers,
        @Nullable Changes changes) {

    /** The file's name without its path, and its digest, which is empty if it could not be opened. */
    public record Source(String file, String sha256) {}

    /** Each is empty when the workbook does not say. */
    public record Building(String name, String responsible) {}

    /** The notice is a caveat that every report made with the pack carries; it may be empty. */
    public record PackUsed(
            String id, String version, String sha256, String name, String title, String edition, String notice) {}

    /** A header as it was written, and the column and unit that it was taken for. */
    public record ColumnRead(String cell, String header, String kind, String field, String meaning) {}

    /** For a file from which no schedule could be read. The first problem says why. */
    public static Report unreadable(Source source, Language language, List<Notice> problems) {
        return new Report(
                source,
                language,
                new Building("", ""),
                List.of(),
                List.of(),
                Verdict.UNREADABLE,
                new Summary(0, 0, 0, 0, 0),
                List.of(),
                problems,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null);
    }

    /** With some findings now waived, and the counts and the verdict that follow. */
    public Report withWaivers(List<Finding> newFindings, List<Waiver.Outcome> outcomes) {
        Summary counts =
                Summary.of(newFindings, summary.pass() - findings(Status.PASS).size());
        return with(counts, newFindings, outcomes, changes);
    }

    public Report withChanges(Changes newChanges) {
        return with(summary, findings, waivers, newChanges);
    }

    private Report with(
            Summary counts, List<Finding> newFindings, List<Waiver.Outcome> outcomes, @Nullable Changes newChanges) {
        return new Report(
                source,
                language,
                building,
                packs,
                topics,
                Verdict.of(counts, !problems.isEmpty()),
                counts,
                newFindings,
                problems,
                notes,
                checklist,
                elements,
                columns,
                outcomes,
                newChanges);
    }

    /** The waivers that lapsed or found nothing to apply to. */
    public List<Waiver.Outcome> idleWaivers() {
        return waivers.stream()
                .filter(outcome -> outcome.state() != Waiver.State.APPLIED)
                .toList();
    }

    public List<Topic> topicsLeftOut() {
        return Arrays.stream(Topic.values())
                .filter(topic -> !topics.contains(topic))
                .toList();
    }

    public List<Finding> findings(Status status) {
        return findings.stream().filter(finding -> finding.status() == status).toList();
    }
}
