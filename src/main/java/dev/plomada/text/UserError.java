package dev.plomada.text;

/** Something the user can put right. It is shown as its message alone, never with a stack trace. */
public class UserError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase phrase;

    public UserError(Phrase phrase) {
        super(phrase.en(), null, false, false);
        this.phrase = phrase;
    }

    /** See {@link Phrase#of}. */
    public UserError(String spanish, String english, Object... arguments) {
        this(Phrase.of(spanish, english, arguments));
    }

    public Phrase phrase() {
        return phrase;
    }
}
