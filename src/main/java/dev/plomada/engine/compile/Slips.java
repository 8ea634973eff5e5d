package dev.plomada.engine.compile;

import dev.plomada.text.Names;
import dev.plomada.yaml.Defects;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Looks for the usual typing slips in a file that did not parse, since the parser often stumbles many lines later. */
final class Slips {
    private static final Pattern TEXT_OR_COMMENT =
            Pattern.compile("\"(?:\\\\.|[^\"\\\\\\n])*+\"|//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern TYPOGRAPHIC = Pattern.compile(".*[“”„«»‘’\\u00A0].*");
    private static final Pattern RULE = Pattern.compile("rule\\b.*");
    private static final Pattern END = Pattern.compile("(.*[\\s;}])?end;?");
    private static final Pattern DECLARATION =
            Pattern.compile("(function|package|import|dialect|declare|global|query)\\b.*");

    private Slips() {}

    static Optional<Defects> find(String source, Place first) {
        List<String> lines = TEXT_OR_COMMENT
                .matcher(source)
                .replaceAll(found -> (found.group().startsWith("\"") ? "_" : "")
                        + found.group().replaceAll("[^\\n]", ""))
                .lines()
                .map(String::strip)
                .toList();
        for (int at = 0; at < lines.size(); at++) {
            Optional<Defects> slip =
                    within(lines.get(at), at + 1 < lines.size() ? lines.get(at + 1) : "", first.down(at));
            if (slip.isPresent()) {
                return slip;
            }
        }
        return between(lines, first);
    }

    private static Optional<Defects> within(String line, String next, Place place) {
        if (TYPOGRAPHIC.matcher(line).matches()) {
            return Optional.of(
                    place.error(
                            "error de sintaxis: hay comillas curvas o espacios de un procesador de textos. Escriba la línea de nuevo, con comillas rectas (\").",
                            "syntax error: there are a word processor's curly quotes or spaces. Type the line again, with straight quotes (\")."));
        }
        if (line.contains("\"")) {
            return Optional.of(place.error(
                    "error de sintaxis: en esta línea falta o sobra una comilla (\").",
                    "syntax error: this line has a quote (\") too few or too many."));
        }
        if (line.contains("/*")) {
            return Optional.of(place.error(
                    "error de sintaxis: este comentario no se cierra con */.",
                    "syntax error: this comment is not closed with */."));
        }
        if ((line.startsWith("@") || (line.startsWith("$") && line.contains(" : ") && next.equals("then")))
                && opened(line, '(', ')') != 0) {
            return Optional.of(place.error(
                    "error de sintaxis: en esta línea falta o sobra un paréntesis.",
                    "syntax error: this line has a bracket too few or too many."));
        }
        return Optional.empty();
    }

    /** A rule that never ends, or text that belongs to no rule. */
    private static Optional<Defects> between(List<String> lines, Place first) {
        int rule = -1;
        long depth = 0;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (RULE.matcher(line).matches()) {
                if (rule >= 0) {
                    break;
                }
                rule = at;
            }
            if (rule >= 0) {
                rule = END.matcher(line).matches() ? -1 : rule;
            } else if (depth > 0
                    || line.startsWith("{")
                    || DECLARATION.matcher(line).matches()) {
                depth += opened(line, '{', '}') + opened(line, '(', ')');
            } else if (!line.isEmpty()) {
                return Optional.of(first.down(at)
                        .error(
                                "error de sintaxis: {0} queda fuera de toda regla. Una regla empieza con rule y termina con end, en minúsculas; un comentario empieza con //.",
                                "syntax error: {0} is outside any rule. A rule starts with rule and finishes with end, in lower case; a comment starts with //.",
                                Names.quote(line.split("[\\s(]", 2)[0])));
            }
        }
        return rule < 0
                ? Optional.empty()
                : Optional.of(first.down(rule)
                        .error(
                                "error de sintaxis: a la regla que empieza aquí le falta su última línea, end.",
                                "syntax error: the rule that starts here lacks its last line, end."));
    }

    private static long opened(String line, char open, char close) {
        return line.chars()
                .map(letter -> letter == open ? 1 : letter == close ? -1 : 0)
                .sum();
    }
}
