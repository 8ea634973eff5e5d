package dev.plomada.schedule.notation;

import dev.plomada.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts the text of a reinforcement cell into the few kinds of word that builders use in it. */
final class BarTokens {
    private static final int LONGEST = 200;
    private static final Pattern TOKEN =
            Pattern.compile("\\d{1,5}(?:[.,]\\d{1,4})?|(?<![a-z])\\.\\d{1,3}|%%c|c ?/|[a-z]+°?|\\S");
    /** Not after a lone 1, which may be a whole inch or a count. */
    private static final Pattern INCHES =
            Pattern.compile("(?<!\\d|\\b1[ -])(?!1/8)([1357])/([248]) ?(?:\"|”|''|′′|pulg\\b)");

    private static final Map<String, Kind> WORDS = words();

    enum Kind {
        NUMBER,
        DIAMETER,
        /** {@code #}: a bar number in Costa Rica, a mesh in Argentina. */
        HASH,
        EVERY,
        SLASH,
        UNIT,
        STIRRUP,
        NORMAL_ZONE,
        CRITICAL_ZONE,
        AND,
        /** Words such as "bars", which say nothing more. */
        FILLER,
        END
    }

    record Token(Kind kind, String text) {
        double number() {
            return NumberText.small(text);
        }
    }

    private BarTokens() {}

    /** Empty when the text has a word that is none of these. */
    static List<Token> of(String typed, boolean barNumbers) {
        if (typed.length() > LONGEST) {
            return List.of();
        }
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(respelt(NumberText.plain(Names.tidy(typed)), barNumbers));
        while (matcher.find()) {
            String text = matcher.group().replace(" ", "");
            Kind kind = Character.isDigit(text.charAt(text.length() - 1)) && text.charAt(0) <= '9'
                    ? Kind.NUMBER
                    : WORDS.get(text);
            if (kind == null && (text.equals("mmc") || text.equals("cmc"))) {
                tokens.add(new Token(Kind.UNIT, text.substring(0, 2)));
                kind = Kind.EVERY;
            }
            if (kind == null) {
                return List.of();
            }
            if (kind != Kind.FILLER) {
                tokens.add(new Token(kind, text));
            }
        }
        tokens.add(new Token(Kind.END, ""));
        return tokens;
    }

    /** Settles the signs whose meaning depends on their neighbours. */
    private static String respelt(String plain, boolean barNumbers) {
        String text = barNumbers ? INCHES.matcher(plain).replaceAll(BarTokens::barNumber) : plain;
        return text.replace("n.°", "n°")
                .replaceFirst("^(\\d+) ?[x×-] ?(?=[øφ∅⌀#])", "$1 ")
                .replaceAll("(?:c ?/|con|-|/) ?(?=est|aro)", "+")
                .replaceFirst("(?<![a-z])(?:c\\.a\\.c\\.?|c/c)$", "")
                // Anywhere else, "in" is inches and must not be passed over.
                .replaceAll("\\bin (?=the |middle|midspan|support|ends|critical)(?:the )?", "");
    }

    private static String barNumber(MatchResult inches) {
        return " #" + Integer.parseInt(inches.group(1)) * 8 / Integer.parseInt(inches.group(2));
    }

    private static Map<String, Kind> words() {
        Map<String, Kind> words = new HashMap<>();
        Map.of(
                        Kind.DIAMETER, "ø φ ф θ db ∅ ⌀ %%c fi phi f d de del diam diametro",
                        Kind.HASH, "# no n° no° nro num numero",
                        Kind.EVERY, "c/ c @ cada every at a sep separacion",
                        Kind.SLASH, "/",
                        Kind.UNIT, "mm cm m cms mt mts",
                        Kind.STIRRUP, "e e° est estr estrib estribo estribos aro aros tie ties stirrup stirrups hoops",
                        Kind.NORMAL_ZONE, "tramo centro central normal resto midspan middle",
                        Kind.CRITICAL_ZONE,
                                "apoyo apoyos extremo extremos critica critico criticas criticos support supports ends critical",
                        Kind.AND, "+ ; , y and",
                        Kind.FILLER,
                                "( ) . : = hierro hierros fierro fierros v vs cerrado cerrados escalerilla barra barras varilla varillas var vars bar bars zona zonas zone en el los long malla")
                .forEach((kind, spellings) ->
                        Arrays.stream(spellings.split(" ", -1)).forEach(word -> words.put(word, kind)));
        return words;
    }
}
