package dev.plomada.report;

import dev.plomada.text.Phrase;
import java.util.Locale;

/** The outcome of one check, in the order that reports list them. */
public enum Status {
    /** The check applies, was made, and does not hold. */
    FAIL("no cumple", "fails"),
    /** The values are there and a person must decide. */
    REVIEW("a revisar", "to review"),
    /** The check applies, or may, and a value it needs is blank or unreadable. */
    MISSING("faltan datos", "data missing"),
    /** The reviewer has accepted an exception. */
    WAIVED("exceptuada", "waived"),
    /** The check applies, was made, and holds. */
    PASS("cumple", "passes");

    private final String spanish;
    private final String english;

    Status(String spanish, String english) {
        this.spanish = spanish;
        this.english = english;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a reviewer can object to it, or accept it. What lacks data cannot be judged. */
    public boolean isObjection() {
        return this == FAIL || this == REVIEW;
    }

    public Phrase label() {
        return new Phrase(spanish, english);
    }
}
