package dev.plomada.schedule.notation;

import dev.plomada.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts the text of a reinforcement cell into the few kinds of word that builders use in it. */
final class BarTokens {
    private static final int LONGEST = 200;
    private static final Pattern TOKEN =
            Pattern.compile("\\d{1,5}(?:[.,]\\d{1,4})?|(?<![a-z])\\.\\d{1,3}|%%c|c ?/|[a-z]+°?|\\S");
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
    static List<Token> of(String typed) {
        if (typed.length() > LONGEST) {
            return List.of();
        }
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(NumberText.plain(Names.tidy(typed)));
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

    private static Map<String, Kind> words() {
        Map<String, Kind> words = new HashMap<>();
        Map.of(
                        Kind.DIAMETER, "ø φ ∅ ⌀ %%c fi phi f d de del diam diametro",
                        Kind.HASH, "# no n° no° nro num numero",
                        Kind.EVERY, "c/ c @ cada every at a",
                        Kind.SLASH, "/",
                        Kind.UNIT, "mm cm m cms",
                        Kind.STIRRUP, "e est estr estribo estribos aro aros tie ties stirrup stirrups hoops",
                        Kind.NORMAL_ZONE, "tramo centro central normal resto midspan middle",
                        Kind.CRITICAL_ZONE,
                                "apoyo apoyos extremo extremos critica critico criticas criticos support supports ends critical",
                        Kind.AND, "+ ; , y and",
                        Kind.FILLER,
                                "( ) . : = hierro hierros barra barras varilla varillas var vars bar bars zona zonas zone en el los in long malla")
                .forEach((kind, spellings) ->
                        Arrays.stream(spellings.split(" ", -1)).forEach(word -> words.put(word, kind)));
        return words;
    }
}
