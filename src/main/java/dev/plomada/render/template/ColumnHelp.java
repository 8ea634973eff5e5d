package dev.plomada.render.template;

import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.text.Language;
import java.util.List;
import java.util.stream.IntStream;

/** What the template and the reference page say of a column. */
public final class ColumnHelp {
    private ColumnHelp() {}

    public static String text(ColumnSpec column, Language language) {
        String optional = switch (column.presence()) {
            case REQUIRED -> "";
            case CLAIM -> language.say(" Opcional.", " Optional.");
            case DETAIL ->
                language.say(
                        " Complétela o elimínela: sin ella, lo que verifica pasa a la lista de control.",
                        " Fill it in or delete it: without it, its checks go on the checklist.");
        };
        return (column.help().in(language) + optional).strip();
    }

    public static String example(ColumnSpec column, Language language) {
        return column.choices().stream()
                .filter(choice -> choice.spellings().contains(column.example()))
                .map(choice -> choice.label().in(language))
                .findFirst()
                .orElse(
                        language == Language.EN && column.kind().isNumber()
                                ? column.example().replace(',', '.')
                                : column.example());
    }

    /** What its drop-down offers; empty for a column that has no fixed list. */
    public static List<String> choices(ColumnSpec column, Language language) {
        if (column.kind() == ColumnKind.YES_NO) {
            return List.of(language.say("sí", "yes"), "no");
        }
        if (column.kind() == ColumnKind.COUNT
                && column.range().most() - column.range().least() < 5) {
            return IntStream.rangeClosed(
                            (int) column.range().least(), (int) column.range().most())
                    .mapToObj(String::valueOf)
                    .toList();
        }
        return column.choices().stream()
                .map(choice -> choice.label().in(language))
                .toList();
    }
}
