package dev.plomada.report;

import java.util.Locale;

/**
 * A clause that concerns the project and that this check did not settle. It does not move the verdict.
 *
 * @param title what the clause is about
 * @param request what to add to the workbook to have it checked; empty when nothing would
 */
public record ChecklistItem(
        String pack, String regulation, String article, Reason reason, String title, String request) {

    public String message() {
        return request.isEmpty() ? title : title + ". " + request;
    }

    /** Why it was not settled. */
    public enum Reason {
        /** It would be, if the workbook had an optional column or sheet. */
        UNSTATED,
        /** No schedule can settle it. */
        MANUAL,
        /** Its text is not among the pack's sources. */
        UNAVAILABLE;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
