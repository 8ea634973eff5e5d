package dev.plomada.render.drawing;

import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.text.Numerals;

/** Writes SVG. Every text is escaped here, so that a name in a workbook never becomes markup. */
final class Svg {
    private static final int DIGITS = 5;
    private static final double TICK = 3;

    private final StringBuilder body = new StringBuilder();

    void rect(String style, double x, double y, double width, double height, double corner) {
        shape("rect", style, "x y width height rx", x, y, Math.max(0, width), Math.max(0, height), corner);
    }

    void line(String style, double x1, double y1, double x2, double y2) {
        shape("line", style, "x1 y1 x2 y2", x1, y1, x2, y2);
    }

    void circle(String style, double x, double y, double radius) {
        shape("circle", style, "cx cy r", x, y, radius);
    }

    /** Centred, unless its style says otherwise. */
    void text(String style, double x, double y, String text) {
        body.append("<text class=\"" + style + "\" x=\"" + number(x) + "\" y=\"" + number(y) + "\">" + escape(text)
                + "</text>");
    }

    /** A horizontal dimension line, with its figure below it. */
    void span(double from, double to, double y, String figure) {
        line("dim", from, y, to, y);
        line("dim", from - TICK, y + TICK, from + TICK, y - TICK);
        line("dim", to - TICK, y + TICK, to + TICK, y - TICK);
        text("figure", (from + to) / 2, y + 13, figure);
    }

    /** A vertical dimension line, with its figure to its left. */
    void rise(double from, double to, double x, String figure) {
        line("dim", x, from, x, to);
        line("dim", x - TICK, from + TICK, x + TICK, from - TICK);
        line("dim", x - TICK, to + TICK, x + TICK, to - TICK);
        text("figure end", x - 5, (from + to) / 2 + 4, figure);
    }

    String finish(String style, double width, double height, String description) {
        return "<svg class=\"" + style + "\" role=\"img\" aria-label=\"" + escape(description) + "\" viewBox=\"0 0 "
                + number(width) + " " + number(height) + "\" width=\"" + number(width) + "\" height=\"" + number(height)
                + "\">" + body + "</svg>";
    }

    /** At most so many letters. */
    static String clip(String text, double letters) {
        return text.length() <= letters ? text : text.substring(0, (int) Math.max(0, letters - 1)) + "…";
    }

    private void shape(String tag, String style, String names, double... values) {
        body.append('<').append(tag).append(" class=\"").append(style.strip()).append('"');
        String[] attributes = names.split(" ", -1);
        for (int i = 0; i < values.length; i++) {
            body.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(number(values[i]))
                    .append('"');
        }
        body.append("/>");
    }

    private static String number(double value) {
        return Numerals.format(value, DIGITS, Language.EN);
    }

    private static String escape(String text) {
        return Names.tidy(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
