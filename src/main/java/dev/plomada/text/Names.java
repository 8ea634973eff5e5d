package dev.plomada.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares names the way people do: without regard to case, accents, spacing or punctuation. */
public final class Names {
    private static final int LONGEST_COMPARED = 60;

    private Names() {}

    /** The letters and digits of a name, in lower case and without accents. */
    public static String key(String name) {
        String plain = withoutAccents(name);
        StringBuilder key = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char letter = plain.charAt(i);
            if (Character.isLetterOrDigit(letter) && Character.getType(letter) != Character.MODIFIER_LETTER) {
                key.append(letter);
            }
        }
        return key.toString();
    }

    /** In lower case and without accents; superscripts become digits. */
    public static String withoutAccents(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (isAscii(lower)) {
            return lower;
        }
        StringBuilder plain = new StringBuilder(lower.length());
        String decomposed = Normalizer.normalize(lower, Normalizer.Form.NFKD);
        for (int i = 0; i < decomposed.length(); i++) {
            if (Character.getType(decomposed.charAt(i)) != Character.NON_SPACING_MARK) {
                plain.append(decomposed.charAt(i));
            }
        }
        return plain.toString();
    }

    /** Trimmed, with each run of spaces, line breaks and control characters as one space, and no invisible marks. */
    public static String tidy(String text) {
        StringBuilder tidy = new StringBuilder(text.length());
        boolean pendingSpace = false;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (Character.isSpaceChar(letter) || Character.isISOControl(letter)) {
                pendingSpace = !tidy.isEmpty();
            } else if (Character.getType(letter) != Character.FORMAT) {
                tidy.append(pendingSpace ? " " : "").append(letter);
                pendingSpace = false;
            }
        }
        return text.contentEquals(tidy) ? text : tidy.toString();
    }

    /** Someone's text, short enough to quote in a message. */
    public static String quote(String text) {
        String tidy = tidy(text);
        return "«" + (tidy.length() > LONGEST_COMPARED ? tidy.substring(0, LONGEST_COMPARED) + "…" : tidy) + "»";
    }

    /** The candidate that takes the fewest edits to become the name. */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        return candidates.stream().min(Comparator.comparingInt(candidate -> distance(name, candidate)));
    }

    /** A sentence that suggests the nearest candidate, with a leading space; empty when there is none. */
    public static Phrase suggestion(String name, Collection<String> candidates) {
        return nearest(name, candidates)
                .map(near -> Phrase.of(" Lo más parecido es {0}.", " The nearest is {0}.", quote(near)))
                .orElse(Phrase.same(""));
    }

    public static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(shortKey(one), shortKey(other));
    }

    private static String shortKey(String name) {
        return key(name.substring(0, Math.min(name.length(), LONGEST_COMPARED)));
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
