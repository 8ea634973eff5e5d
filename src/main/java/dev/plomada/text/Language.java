package dev.plomada.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A language that reports and messages are written in. */
public enum Language {
    ES,
    EN;

    /** Spanish for a Spanish locale, English for any other. */
    public static Language of(Locale locale) {
        return locale.getLanguage().equals("es") ? ES : EN;
    }

    /** The language with this two-letter code. */
    public static Optional<Language> parse(String code) {
        return Arrays.stream(values())
                .filter(language -> language.code().equalsIgnoreCase(code))
                .findFirst();
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Words a message in this language alone; see {@link Phrase#of}. */
    public String say(String spanish, String english, Object... arguments) {
        return Phrase.fill(this == ES ? spanish : english, this, arguments);
    }
}
