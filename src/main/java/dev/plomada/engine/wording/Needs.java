package dev.plomada.engine.wording;

import dev.plomada.model.Gap;
import dev.plomada.model.Unknown;
import dev.plomada.report.Need;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Presence;
import dev.plomada.schema.Schema;
import dev.plomada.schema.SheetSpec;
import dev.plomada.sheet.CellRef;
import dev.plomada.text.Language;
import dev.plomada.text.Phrase;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Words what a schedule lacks. Many findings lack the same, so each wording is made once. */
final class Needs {
    private static final int MOST_REMEMBERED = 20_000;

    /** The part of a finding that says what to fill in. */
    record Worded(List<Need> needs, String remedy) {}

    private final Schema schema;
    private final Language language;
    private final Map<List<Gap>, Worded> worded = new HashMap<>();
    private final IdentityHashMap<ColumnSpec, Phrase> additions = new IdentityHashMap<>();
    private final Map<String, String> requests = new HashMap<>();

    Needs(Schema schema, Language language) {
        this.schema = schema;
        this.language = language;
    }

    Worded of(Unknown<?> unknown) {
        if (worded.size() > MOST_REMEMBERED) {
            worded.clear();
        }
        return worded.computeIfAbsent(unknown.gaps(), gaps -> {
            List<Need> needs = gaps.stream()
                    .filter(gap -> !gap.isDeferred())
                    .map(this::need)
                    .distinct()
                    .toList();
            String remedy = needs.stream().map(Need::request).distinct().collect(Collectors.joining(" "));
            return new Worded(needs, requests.computeIfAbsent(remedy, same -> same));
        });
    }

    /** What to add for a check that waits for an optional column. */
    Phrase toAdd(Gap gap) {
        SheetSpec sheet = gap.element().sheet();
        ColumnSpec column = sheet.column(gap.field());
        return additions.computeIfAbsent(
                column,
                unused -> Phrase.of("Agregue «{0}» en {1}.", "Add «{0}» to {1}.", column.header(), sheet.name()));
    }

    private Need need(Gap gap) {
        CellRef cell = gap.cell();
        boolean rows = gap.kind() == Gap.Kind.NO_ROWS;
        String sheet = rows ? schema.sheet(gap.field()).name().in(language) : cell.sheet();
        String column =
                rows ? "" : gap.element().sheet().column(gap.field()).name().in(language);
        String request = requests.computeIfAbsent(
                gap.kind() + sheet + "\0" + gap.field() + gap.element().sheet().key(),
                unused -> request(gap, sheet, column));
        return new Need(sheet, column, cell.toString(), request);
    }

    private String otherwise(ColumnSpec column) {
        if (column.presence() == Presence.DETAIL) {
            return language.say(", o elimine esa columna opcional", ", or delete that optional column");
        }
        return column.kind().isReinforcement()
                ? language.say("; si no lleva, escriba un guion", "; if there is none, write a dash")
                : "";
    }

    private String request(Gap gap, String sheet, String column) {
        return switch (gap.kind()) {
            case BLANK ->
                language.say(
                        "Complete «{0}» en {1}{2}.",
                        "Fill in «{0}» in {1}{2}.",
                        column,
                        sheet,
                        otherwise(gap.element().sheet().column(gap.field())));
            case NO_COLUMN, NOT_STATED ->
                language.say(
                        "Agregue «{0}» en {1}.",
                        "Add «{0}» to {1}.",
                        gap.element().sheet().column(gap.field()).header(),
                        sheet);
            case UNREADABLE ->
                language.say(
                        "Corrija «{0}» en {1}, que no se pudo leer.",
                        "Correct «{0}» in {1}, which could not be read.", column, sheet);
            case NO_SPACING ->
                language.say(
                        "Indique la separación en «{0}» de {1}.", "Give the spacing in «{0}» of {1}.", column, sheet);
            case NO_ROWS ->
                language.say(
                        "Agregue en {0} las filas que corresponden a este elemento ({1}).",
                        "Add to {0} the rows that belong to this element ({1}).",
                        sheet,
                        gap.element().sheet().element());
        };
    }
}
