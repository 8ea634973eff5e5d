package dev.plomada.text;

import java.util.List;
import java.util.stream.Collectors;

/** One message in both languages, written side by side so that neither can be forgotten. */
public record Phrase(String es, String en) {

    /**
     * Fills {@code {0}} to {@code {9}} in both templates. An argument that is a phrase or a double is worded in each
     * language; any other is inserted as it is and never read as a template.
     */
    public static Phrase of(String spanish, String english, Object... arguments) {
        return new Phrase(fill(spanish, Language.ES, arguments), fill(english, Language.EN, arguments));
    }

    /** Text that needs no translation. */
    public static Phrase same(String text) {
        return new Phrase(text, text);
    }

    public static Phrase join(String separator, List<Phrase> phrases) {
        return new Phrase(
                phrases.stream().map(Phrase::es).collect(Collectors.joining(separator)),
                phrases.stream().map(Phrase::en).collect(Collectors.joining(separator)));
    }

    public String in(Language language) {
        return language == Language.ES ? es : en;
    }

    static String fill(String template, Language language, Object[] arguments) {
        if (arguments.length == 0) {
            return template;
        }
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < template.length()) {
            boolean braces = template.charAt(at) == '{' && template.startsWith("}", at + 2);
            int index = braces ? template.charAt(at + 1) - '0' : -1;
            if (index >= 0 && index < arguments.length) {
                text.append(word(arguments[index], language));
                at += 3;
            } else {
                text.append(template.charAt(at++));
            }
        }
        return text.toString();
    }

    private static String word(Object argument, Language language) {
        if (argument instanceof Phrase phrase) {
            return phrase.in(language);
        }
        return argument instanceof Double number ? Numerals.format(number, language) : argument.toString();
    }
}
