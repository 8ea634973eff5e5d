package dev.plomada.schedule.notation;

import dev.plomada.schema.Choice;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a word from a column's list, under any of its names. */
public final class ChoiceNotation {
    private static final Set<String> YES = Set.of("si", "s", "yes", "y", "x", "true", "verdadero", "1");
    private static final Set<String> NO = Set.of("no", "n", "false", "falso", "0");
    private static final Set<String> NONE = Set.of(
            "no",
            "sin",
            "none",
            "nolleva",
            "notiene",
            "sinarmadura",
            "sinarmar",
            "sinestribos",
            "sinrefuerzo",
            "ninguna",
            "ninguno",
            "0");
    private static final Pattern NOT_APPLICABLE = Pattern.compile("(?i) ?(?:n/a|no aplica|no corresponde)\\.? ?");
    private static final Pattern GLOSS = Pattern.compile("[()]| [-–] |:");

    private final ColumnSpec column;
    private final Map<String, Choice> bySpelling = new HashMap<>();
    private final LooseNames<Choice> reworded = new LooseNames<>();

    public ChoiceNotation(ColumnSpec column) {
        this.column = column;
        for (Choice choice : column.choices()) {
            for (String spelling : choice.spellings()) {
                bySpelling.putIfAbsent(Names.key(spelling), choice);
                reworded.add(spelling, choice);
            }
        }
    }

    public Choice read(String typed) {
        return find(typed.replaceFirst("(?i)^c/ ?(?=\\p{L}{4})", "con ").replaceFirst("(?i)^s/ ?(?=\\p{L}{4})", "sin "))
                .orElseThrow(() -> new UserError(
                        "{0} no es un valor de «{1}». Use uno de: {2}.",
                        "{0} is not a value of «{1}». Use one of: {2}.",
                        Names.quote(typed),
                        column.name(),
                        Phrase.join(
                                ", ",
                                column.choices().stream().map(Choice::label).toList())));
    }

    /** Also reads a name with its gloss, such as "I (intermedia)", if both mean the same. */
    public Optional<Choice> find(String typed) {
        // A slash or a question mark offers alternatives or says "not applicable"; N/A is not mortar NA.
        if (typed.contains("/") || typed.contains("?")) {
            return Optional.empty();
        }
        Optional<Choice> whole = named(Names.key(typed)).or(() -> reworded.find(typed));
        if (whole.isPresent()) {
            return whole;
        }
        List<Optional<Choice>> meanings = GLOSS.splitAsStream(typed)
                .map(Names::key)
                .filter(key -> !key.isEmpty())
                .map(this::named)
                .distinct()
                .toList();
        return meanings.size() == 1 ? meanings.get(0) : Optional.empty();
    }

    private Optional<Choice> named(String key) {
        Choice choice = bySpelling.get(key);
        for (String prefix : column.prefixes()) {
            String start = Names.key(prefix);
            if (choice == null && key.startsWith(start)) {
                choice = bySpelling.get(key.substring(start.length()));
            }
        }
        return Optional.ofNullable(choice);
    }

    public static boolean readYesNo(String typed) {
        String key = Names.key(typed);
        if (typed.contains("?") || (!YES.contains(key) && !NO.contains(key))) {
            throw new UserError("{0} no es sí ni no.", "{0} is neither yes nor no.", Names.quote(typed));
        }
        return YES.contains(key);
    }

    /** Whether the text is only a stroke through the cell. */
    public static boolean isDash(String typed) {
        for (int i = 0; i < typed.length(); i++) {
            if ("-–—−_ \u00A0".indexOf(typed.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    public static boolean saysNone(String typed) {
        return isDash(typed) || saysNotApplicable(typed) || (NONE.contains(Names.key(typed)) && !typed.contains("?"));
    }

    public static boolean saysNotApplicable(String typed) {
        return NOT_APPLICABLE.matcher(typed).matches();
    }
}
