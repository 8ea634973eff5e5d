package dev.plomada.schema;

/** What is typed in a column. */
public enum ColumnKind {
    ID,
    TEXT,
    /** A number, with the column's unit if it has one. */
    QUANTITY,
    /** A whole number. */
    COUNT,
    CHOICE,
    YES_NO,
    /** The ID of a row in another sheet. */
    REFERENCE,
    /** Counted bars: {@code 4Ø12}. */
    BARS,
    /** Bars spread over a wall: {@code 2Ø6 c/50}. */
    WALL_BARS,
    STIRRUPS,
    SECTION,
    MIX;

    public boolean isReinforcement() {
        return this == BARS || this == WALL_BARS || this == STIRRUPS;
    }

    public boolean isNumber() {
        return this == QUANTITY || this == COUNT;
    }
}
