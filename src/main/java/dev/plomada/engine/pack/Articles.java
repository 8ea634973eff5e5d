package dev.plomada.engine.pack;

import java.util.Comparator;

/** Compares article numbers such as 4.1.2(a). */
public final class Articles {
    /** In the order of the printed text. */
    public static final Comparator<String> ORDER = Articles::compare;

    private Articles() {}

    /** Whether the article is the outer one or lies within it: 4.1.2(a) lies within 4.1, and 4.10 does not. */
    public static boolean isWithin(String article, String outer) {
        return article.equals(outer) || article.startsWith(outer + ".") || article.startsWith(outer + "(");
    }

    /** Whether the article is the numbered one or one of its lettered items. */
    public static boolean isItemOf(String article, String numbered) {
        return article.equals(numbered) || article.startsWith(numbered + "(");
    }

    /** Letter by letter, except that of two numbers the longer is the greater. */
    private static int compare(String one, String other) {
        int at = 0;
        while (at < one.length() && at < other.length() && one.charAt(at) == other.charAt(at)) {
            at++;
        }
        int byLength = Integer.compare(digitsFrom(one, at), digitsFrom(other, at));
        return byLength != 0 ? byLength : one.compareTo(other);
    }

    private static int digitsFrom(String text, int start) {
        int end = start;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end - start;
    }
}
