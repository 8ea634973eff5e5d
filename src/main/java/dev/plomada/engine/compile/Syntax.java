package dev.plomada.engine.compile;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Problem;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the expressions and statements inside a rule. */
final class Syntax {
    /** Texts and comments come first, so that nothing inside them is taken for an operator. */
    private static final Pattern MEMBERSHIP =
            Pattern.compile("(\"(?:\\\\.|[^\"\\\\\\n])*+\"|//[^\\n]*)|(?<=[\\w)])[ \\t]+(not[ \\t]+)?in[ \\t]*\\(");

    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(\"(?:\\\\.|[^\"\\\\\\n])*+\"|//[^\\n]*)|(?<![\\w.])\\d+,\\d+");
    private static final Pattern MODIFY = Pattern.compile("\\bmodify\\s*\\([^()]*\\)\\s*\\{[^{}]*}");
    private static final Pattern FOUND = Pattern.compile("Found +\"(.*?)\"");

    private final JavaParser parser = new JavaParser(new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.RAW)
            .setAttributeComments(false));

    Expression expression(String text, Place start) {
        return result(parser.parseExpression(asJava(text, start)), start);
    }

    BlockStmt statements(String text, Place start) {
        // DRL's modify block is no Java; as a call, it gets the same refusal as any other change to a fact.
        return result(
                parser.parseBlock("{" + MODIFY.matcher(asJava(text, start)).replaceAll("modify();") + "\n}"), start);
    }

    private static String asJava(String text, Place start) {
        Matcher comma = DECIMAL_COMMA.matcher(text);
        while (comma.find()) {
            // In min(2,5 * x) a decimal comma would pass for two arguments, and give another limit without a word.
            if (comma.group(1) == null) {
                throw start.down((int) text.chars()
                                .limit(comma.start())
                                .filter(letter -> letter == '\n')
                                .count())
                        .error(
                                "en {0}, escriba los decimales con punto, o deje un espacio tras la coma si son dos números.",
                                "in {0}, write decimals with a point, or leave a space after the comma if they are two numbers.",
                                Names.quote(comma.group()));
            }
        }
        return MEMBERSHIP
                .matcher(text)
                .replaceAll(match -> match.group(1) != null
                        ? Matcher.quoteReplacement(match.group())
                        : match.group(2) == null ? ".in(" : ".notIn(");
    }

    private static <T> T result(ParseResult<T> parsed, Place start) {
        if (parsed.isSuccessful()) {
            return parsed.getResult().orElseThrow();
        }
        if (start.inTable()) {
            throw start.error(
                    "una celda de esta fila no se entiende. Escriba los números solos, sin unidades ni texto.",
                    "a cell in this row is not understood. Write numbers alone, without units or text.");
        }
        Problem problem = parsed.getProblem(0);
        int line = problem.getLocation()
                .flatMap(TokenRange::toRange)
                .map(range -> range.begin.line - 1)
                .orElse(0);
        Matcher found = FOUND.matcher(problem.getMessage());
        throw start.down(line)
                .error(
                        "error de sintaxis {0}. Revise los paréntesis, las comillas y el punto y coma al final de cada línea.",
                        "syntax error {0}. Check the brackets, the quotes and the semicolon at the end of each line.",
                        found.find()
                                ? Phrase.of("antes de {0}", "before {0}", Names.quote(found.group(1)))
                                : new Phrase("aquí", "here"));
    }
}
