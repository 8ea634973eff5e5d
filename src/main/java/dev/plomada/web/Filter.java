package dev.plomada.web;

import dev.plomada.report.Finding;
import dev.plomada.report.Status;
import java.util.List;

/**
 * Which findings the page shows. An empty part lets all through, but for passes, which have to be asked for.
 *
 * @param article with its regulation, as a citation describes it
 * @param page from zero
 */
public record Filter(String status, String article, String level, String element, int page) {

    static Filter of(Upload form) {
        String page = form.text("page");
        return new Filter(
                form.text("status"),
                form.text("article"),
                form.text("level"),
                form.text("element"),
                page.matches("\\d{1,7}") ? Integer.parseInt(page) : 0);
    }

    List<Finding> apply(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> hasStatus(finding)
                        && (article.isEmpty() || finding.citation().describe().equals(article))
                        && (level.isEmpty() || finding.subject().level().equals(level))
                        && (element.isEmpty() || concerns(finding)))
                .toList();
    }

    boolean hasStatus(Finding finding) {
        return status.isEmpty()
                ? finding.status() != Status.PASS
                : finding.status().code().equals(status);
    }

    private boolean concerns(Finding finding) {
        return finding.subject().element().equalsIgnoreCase(element)
                || finding.uses().stream().anyMatch(element::equalsIgnoreCase);
    }
}
