package dev.plomada.report;

import java.util.Locale;

/** A clause that concerns the project and that this check did not settle. It does not move the verdict. */
public record ChecklistItem(String pack, String regulation, String article, Reason reason, String message) {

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
