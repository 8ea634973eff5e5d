package dev.plomada.report;

import dev.plomada.schema.Topic;
import dev.plomada.text.Language;
import java.util.Arrays;
import java.util.List;

/**
 * Everything that a check found.
 *
 * @param packs the regulation applied, then those that it extends
 * @param topics the topics that ran
 * @param findings violations first; passes only when they were asked for
 * @param elements every element that was read
 * @param columns how each column was understood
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
        List<ColumnRead> columns) {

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
                List.of());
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
