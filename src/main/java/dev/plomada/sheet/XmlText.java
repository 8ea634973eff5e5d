package dev.plomada.sheet;

import java.util.HexFormat;

/** Gathers the text of a value, which rich text splits into runs. */
final class XmlText {
    private static final int ESCAPE_LENGTH = "_x000D_".length();

    /** Past this, text is too long for a cell even if it is all escapes, and the rest need not be kept. */
    private static final int MOST_KEPT = (Limits.CELL_LENGTH + 1) * ESCAPE_LENGTH;

    private final StringBuilder text = new StringBuilder();

    void clear() {
        text.setLength(0);
    }

    void append(char[] letters, int start, int length) {
        text.append(letters, start, Math.min(length, MOST_KEPT - text.length()));
    }

    String raw() {
        return text.toString();
    }

    String unescaped() {
        return unescape(text.toString());
    }

    /** Turns each {@code _xHHHH_} into its character. */
    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            if (isEscape(text, at)) {
                plain.append((char) HexFormat.fromHexDigits(text, at + 2, at + ESCAPE_LENGTH - 1));
                at += ESCAPE_LENGTH;
            } else {
                plain.append(text.charAt(at++));
            }
        }
        return plain.toString();
    }

    private static boolean isEscape(String text, int at) {
        int last = at + ESCAPE_LENGTH - 1;
        boolean escape = text.startsWith("_x", at) && text.startsWith("_", last);
        for (int i = at + 2; escape && i < last; i++) {
            escape = HexFormat.isHexDigit(text.charAt(i));
        }
        return escape;
    }
}
