package dev.plomada.engine.compile;

import dev.plomada.engine.pack.Pack;
import dev.plomada.text.EditedText;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.yaml.Defects;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsError;
import org.drools.drl.parser.DroolsParserException;

/** One {@code .drl} file or decision table, parsed by Drools. */
record RuleFile(Pack pack, String name, String source, PackageDescr parsed) {
    static final Pattern TABLE_ROW = Pattern.compile("rule values at [A-Z]+(\\d+)");
    private static final Pattern FOUND = Pattern.compile("input '(.*?)'");

    static RuleFile parse(Pack pack, String name, byte[] content) {
        String path = pack.files().path(name);
        String source = isTable(name) ? DecisionTable.expand(path, content) : EditedText.decode(content);
        DrlParser parser = new DrlParser();
        try {
            PackageDescr parsed = parser.parse(false, source);
            RuleFile file = new RuleFile(pack, name, source, parsed == null ? new PackageDescr() : parsed);
            if (parser.hasErrors()) {
                Defects parsers = file.syntaxError(parser.getErrors().get(0));
                throw isTable(name)
                        ? parsers
                        : Slips.find(source, file.place(1)).orElse(parsers);
            }
            return file;
        } catch (DroolsParserException e) {
            throw new Defects(
                    path,
                    0,
                    Phrase.of("no se puede leer como archivo de reglas.", "it cannot be read as a rule file."));
        }
    }

    private static boolean isTable(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    private Defects syntaxError(DroolsError error) {
        int line = error.getLines().length > 0 ? error.getLines()[0] : 0;
        Matcher found = FOUND.matcher(String.valueOf(error.getMessage()));
        String word = found.find() ? found.group(1) : "";
        boolean atEnd = word.isEmpty() || word.equals("<eof>") || word.equals("<EOF>");
        return place(line > 0 ? line : (int) source.lines().count())
                .error(
                        "error de sintaxis {0}. Revise los paréntesis, las comillas y las palabras rule, when, then y end.",
                        "syntax error {0}. Check the brackets, the quotes and the words rule, when, then and end.",
                        atEnd
                                ? new Phrase("aquí o poco antes", "here or just before")
                                : Phrase.of("cerca de {0}", "near {0}", Names.quote(word)));
    }

    Place place(int line) {
        if (!isTable(name)) {
            return new Place(pack.files().path(name), line, false);
        }
        Matcher row = TABLE_ROW.matcher(source.lines().limit(line).collect(Collectors.joining("\n")));
        int last = 0;
        while (row.find()) {
            last = Integer.parseInt(row.group(1));
        }
        return new Place(pack.files().path(name), last, true);
    }

    /** A rule or a function as it is written. */
    String text(BaseDescr part) {
        return source.substring(
                        Math.max(0, part.getStartCharacter()), Math.min(source.length(), part.getEndCharacter()))
                .strip();
    }

    /** Where a piece of a rule or a function begins. */
    Place placeOf(String piece, BaseDescr whole) {
        int at = source.lastIndexOf(piece, whole.getEndCharacter() - piece.length());
        return place(
                at < whole.getStartCharacter()
                        ? whole.getLine()
                        : 1
                                + (int) source.chars()
                                        .limit(at)
                                        .filter(letter -> letter == '\n')
                                        .count());
    }
}
