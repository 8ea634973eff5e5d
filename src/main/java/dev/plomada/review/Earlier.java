package dev.plomada.review;

import dev.plomada.report.Changes;
import dev.plomada.report.FindingKey;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.report.Subject;
import dev.plomada.report.Verdict;
import dev.plomada.text.UserError;
import java.util.List;

/** What an earlier submission was objected to for: its violations and points to review, waived or not. */
public record Earlier(Report.Source source, List<Objection> objections) {

    /** As much of a finding as a JSON report keeps. */
    public record Objection(Status status, String pack, String article, String rule, Subject subject) {
        FindingKey key() {
            return FindingKey.of(rule, subject);
        }
    }

    /** Throws {@link UserError} if the submission could not be read, since then it has nothing to compare. */
    public static Earlier of(Report report) {
        if (report.verdict() == Verdict.UNREADABLE) {
            throw new UserError(
                    "No se puede comparar con la entrega anterior: {0}",
                    "The earlier submission cannot be compared with: {0}",
                    report.problems().get(0).describe());
        }
        return new Earlier(
                report.source(),
                report.findings().stream()
                        .filter(finding -> isTracked(finding.status()))
                        .map(finding -> new Objection(
                                finding.status(),
                                finding.citation().pack(),
                                finding.citation().article(),
                                finding.citation().rule(),
                                finding.subject()))
                        .toList());
    }

    public Changes compareWith(Report report, Recheck recheck) {
        return new Changes(source, new Comparison(objections, report, recheck).changes());
    }

    static boolean isTracked(Status status) {
        return status.isObjection() || status == Status.WAIVED;
    }
}
