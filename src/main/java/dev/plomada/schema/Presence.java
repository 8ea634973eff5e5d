package dev.plomada.schema;

/** What the lack of a value means. */
public enum Presence {
    /** A check that needs the value is {@code missing}. */
    REQUIRED,
    /** An optional claim: a rule may ask whether it was made, and go another way if it was not. */
    CLAIM,
    /** Required once the workbook has the column. Without the column, its checks go on the checklist. */
    DETAIL
}
