package dev.plomada.report;

import dev.plomada.text.Phrase;
import java.util.Locale;

/** What a check comes to. Over several files, the earliest in this order prevails. */
public enum Verdict {
    UNREADABLE(2, "ilegible", "unreadable"),
    NONCOMPLIANT(1, "no cumple", "noncompliant"),
    INCOMPLETE(3, "incompleto", "incomplete"),
    COMPLIANT(0, "cumple", "compliant");

    private final int exitStatus;
    private final String spanish;
    private final String english;

    Verdict(int exitStatus, String spanish, String english) {
        this.exitStatus = exitStatus;
        this.spanish = spanish;
        this.english = english;
    }

    /** The verdict of a schedule that could be read. */
    public static Verdict of(Summary summary, boolean hasProblems) {
        if (summary.fail() > 0) {
            return NONCOMPLIANT;
        }
        return summary.missing() > 0 || summary.review() > 0 || hasProblems ? INCOMPLETE : COMPLIANT;
    }

    public Verdict worse(Verdict other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public int exitStatus() {
        return exitStatus;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Phrase label() {
        return new Phrase(spanish, english);
    }
}
