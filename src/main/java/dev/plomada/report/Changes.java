package dev.plomada.report;

import dev.plomada.text.Phrase;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How the objections of an earlier submission stand now, and which are new. */
public record Changes(Report.Source earlier, List<Change> items) {

    /**
     * One objection.
     *
     * @param before null when it was no objection
     * @param now null when the rule says nothing of the element
     * @param cell empty when there is no finding now
     * @param message what the finding says now, or why there is none
     */
    public record Change(
            State state,
            String pack,
            String regulation,
            String article,
            String rule,
            Subject subject,
            @Nullable Status before,
            @Nullable Status now,
            String cell,
            String message) {

        public String citation() {
            return regulation + " art. " + article;
        }
    }

    /** In the order that reports list them. */
    public enum State {
        NEW("nueva", "new", "nuevas", "new"),
        REMAINS("pendiente", "remains", "pendientes", "remaining"),
        /** This check cannot tell whether it was put right. */
        UNVERIFIED("sin confirmar", "unverified", "sin confirmar", "unverified"),
        WAIVED("exceptuada", "waived", "exceptuadas", "waived"),
        /** The element is gone. */
        REMOVED("elemento eliminado", "element removed", "de elementos eliminados", "of removed elements"),
        /** The element is there, and the rule ran and no longer concerns it. */
        INAPPLICABLE("ya no se aplica", "no longer applies", "ya no se aplican", "no longer applying"),
        /** The same check on the same element now passes. */
        FIXED("corregida", "fixed", "corregidas", "fixed");

        private final String spanish;
        private final String english;
        private final String spanishPlural;
        private final String englishPlural;

        State(String spanish, String english, String spanishPlural, String englishPlural) {
            this.spanish = spanish;
            this.english = english;
            this.spanishPlural = spanishPlural;
            this.englishPlural = englishPlural;
        }

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Phrase plural() {
            return new Phrase(spanishPlural, englishPlural);
        }

        public Phrase label() {
            return new Phrase(spanish, english);
        }
    }

    public int count(State state) {
        return (int) items.stream().filter(item -> item.state() == state).count();
    }
}
