package dev.plomada.engine.pack;

import java.util.Comparator;
import java.util.regex.Pattern;

/** Compares article numbers such as 4.1.2(a). */
public final class Articles {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** In the order of the printed text. */
    public static final Comparator<String> ORDER = Comparator.comparing(article -> NUMBER.matcher(article)
            .replaceAll(number -> "0".repeat(Math.max(0, 4 - number.group().length())) + number.group()));

    private Articles() {}

    /** Whether the article is the outer one or lies within it: 4.1.2(a) lies within 4.1, and 4.10 does not. */
    public static boolean isWithin(String article, String outer) {
        return article.equals(outer) || article.startsWith(outer + ".") || article.startsWith(outer + "(");
    }

    /** Whether the article is the numbered one or one of its lettered items. */
    public static boolean isItemOf(String article, String numbered) {
        return article.equals(numbered) || article.startsWith(numbered + "(");
    }
}
