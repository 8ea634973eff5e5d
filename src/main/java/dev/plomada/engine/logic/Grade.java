package dev.plomada.engine.logic;

/** How a check came out, from the best to the worst. Of several checks on one element, the worst stands. */
public enum Grade {
    PASS,
    /** Not made, for want of an optional column. */
    UNCHECKED,
    REVIEW,
    MISSING,
    FAIL
}
