package dev.plomada.report;

import dev.plomada.text.Phrase;
import java.time.LocalDate;

/** An exception that a reviewer accepts: who, why and when, and the finding as it stood then. */
public record Waiver(Accepted finding, String name, String reason, LocalDate date) {

    /** What became of a waiver in one check. */
    public record Outcome(Waiver waiver, State state, String message) {}

    /** Only an applied waiver changes a status. */
    public enum State {
        APPLIED("aplicada", "applied"),
        /** Its finding is still there, and is no longer what was accepted. */
        LAPSED("caducada", "lapsed"),
        /** It has no violation or point to review to apply to. */
        UNUSED("sin uso", "unused");

        private final String spanish;
        private final String english;

        State(String spanish, String english) {
            this.spanish = spanish;
            this.english = english;
        }

        public String code() {
            return english;
        }

        public Phrase label() {
            return new Phrase(spanish, english);
        }
    }
}
