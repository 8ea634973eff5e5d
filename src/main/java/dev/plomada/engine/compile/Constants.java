package dev.plomada.engine.compile;

import java.util.LinkedHashMap;
import java.util.Map;

/** The numbers and texts of the rules, each made once when the compiled class is loaded. */
final class Constants {
    private final Map<String, String> names = new LinkedHashMap<>();

    Code number(double number) {
        return new Code(name("Quantity.of(" + number + ")"), Type.NUMBER);
    }

    Code text(String text) {
        return new Code(name("Known.of(" + quoted(text) + ")"), Type.TEXT);
    }

    static String quoted(String text) {
        return "\"" + org.apache.commons.text.StringEscapeUtils.escapeJava(text) + "\"";
    }

    String declarations() {
        StringBuilder java = new StringBuilder();
        names.forEach((value, name) -> java.append("private static final Value ")
                .append(name)
                .append(" = ")
                .append(value)
                .append(";\n"));
        return java.toString();
    }

    private String name(String value) {
        return names.computeIfAbsent(value, unused -> "K" + names.size());
    }
}
