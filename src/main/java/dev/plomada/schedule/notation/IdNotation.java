package dev.plomada.schedule.notation;

import dev.plomada.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says when two marks are the same mark. */
public final class IdNotation {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d+)[.,]0+");
    private static final Pattern RUN = Pattern.compile("\\p{L}+|\\d+");
    private static final Pattern NUMBERED_STOREY = Pattern.compile(
            "(?:piso|planta|nivel|level|floor|storey|p|n)?(\\d+)(?:er|ro|do|to|o|a|st|nd|rd|th)?(?:piso|planta|nivel|floor|p)?");
    private static final List<String> ORDINALS = List.of("primer", "segund", "tercer", "cuart", "quint");
    private static final Map<String, String> STOREYS = Map.of(
            "plantabaja",
            "pb",
            "ptabaja",
            "pb",
            "ptaalta",
            "pa",
            "nivelpb",
            "pb",
            "nivelpa",
            "pa",
            "pbaja",
            "pb",
            "groundfloor",
            "pb",
            "plantaalta",
            "pa",
            "palta",
            "pa",
            "subsuelo",
            "ss");

    private IdNotation() {}

    /** As it is shown: trimmed, and 1.0 as 1. */
    public static String shown(String typed) {
        String tidy = Names.tidy(typed);
        if (!tidy.endsWith("0")) {
            return tidy;
        }
        Matcher whole = WHOLE_NUMBER.matcher(tidy);
        return whole.matches() ? whole.group(1) : tidy;
    }

    /** Equal for marks that differ only in case. */
    public static String exact(String id) {
        return id.toLowerCase(Locale.ROOT);
    }

    /** Equal for CE1, ce 1 and CE-01, but not for M1.1 and M11. */
    public static String loose(String id) {
        StringBuilder key = new StringBuilder();
        Matcher run = RUN.matcher(Names.withoutAccents(id));
        boolean afterDigits = false;
        while (run.find()) {
            boolean digits = Character.isDigit(run.group().charAt(0));
            key.append(digits && afterDigits ? "." : "")
                    .append(digits ? run.group().replaceFirst("^0+(?=\\d)", "") : run.group());
            afterDigits = digits;
        }
        // A prime tells M1' from M1.
        return key
                + "'".repeat((int)
                        id.chars().filter(letter -> "'’´′".indexOf(letter) >= 0).count());
    }

    /** How high a storey is, if its name tells. */
    public static OptionalInt storeyRank(String id) {
        String storey = storey(id);
        int named = List.of("ss", "pb", "pa").indexOf(storey);
        return named >= 0
                ? OptionalInt.of(named - 1)
                : storey.matches("-?\\d{1,3}") ? OptionalInt.of(Integer.parseInt(storey)) : OptionalInt.empty();
    }

    /** As {@link #loose}, and equal for PB and Planta baja, or for 1° piso and Piso 1. A minus sign counts. */
    public static String storey(String id) {
        String key = loose(id);
        for (int i = 0; i < ORDINALS.size(); i++) {
            if (key.startsWith(ORDINALS.get(i))) {
                key = (i + 1) + key.substring(ORDINALS.get(i).length());
            }
        }
        Matcher numbered = NUMBERED_STOREY.matcher(key);
        String sign = id.startsWith("-") || id.contains(" -") ? "-" : "";
        return sign + (numbered.matches() ? numbered.group(1) : STOREYS.getOrDefault(key, key));
    }
}
