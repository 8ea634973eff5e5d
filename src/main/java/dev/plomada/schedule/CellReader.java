package dev.plomada.schedule;

import dev.plomada.model.Bars;
import dev.plomada.model.Gap;
import dev.plomada.schedule.notation.BarsNotation;
import dev.plomada.schedule.notation.ChoiceNotation;
import dev.plomada.schedule.notation.IdNotation;
import dev.plomada.schedule.notation.MixNotation;
import dev.plomada.schedule.notation.Parsed;
import dev.plomada.schedule.notation.QuantityNotation;
import dev.plomada.schedule.notation.SectionNotation;
import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Unit;
import dev.plomada.sheet.Cell;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column. What it has read once it remembers, since schedules repeat themselves. */
final class CellReader {
    private static final int MOST_REMEMBERED = 20_000;
    private static final Pattern ERROR_CODE = Pattern.compile("#[¡¿]?[A-ZÑ/0]{3,8}[!?]|#N/[AD]");

    /**
     * What a cell gave.
     *
     * @param further the values that it holds for the columns after its own
     * @param remark the problem if the content is unreadable, else a note
     */
    record Result(
            Object content, List<Bars> further, @Nullable Phrase remark) {}

    private final ColumnSpec column;
    private final @Nullable Unit headerUnit;
    private final SheetMapping names;
    private final boolean barNumbers;
    private final Map<String, String> synonyms;
    private final Map<Cell, Result> remembered = new HashMap<>();

    CellReader(ColumnSpec column, @Nullable Unit headerUnit, SheetMapping names, boolean barNumbers) {
        this.column = column;
        this.headerUnit = headerUnit;
        this.names = names;
        this.barNumbers = barNumbers;
        this.synonyms = names.values()
                .getOrDefault(
                        column.hasOwnCell() ? column.key() : column.cellRules().sharesCell(), Map.of());
    }

    ColumnSpec column() {
        return column;
    }

    Result read(Cell cell) {
        Result result = column.kind() == ColumnKind.ID ? null : remembered.get(cell);
        if (result == null) {
            try {
                String synonym = synonyms.isEmpty() ? null : synonyms.get(SheetMapping.valueKey(cell.text()));
                result = parse(synonym == null ? cell : Cell.ofText(synonym));
            } catch (UserError problem) {
                result = column.hasOwnCell()
                        ? new Result(Gap.Kind.UNREADABLE, List.of(), problem.phrase())
                        : plain(Gap.Kind.BLANK);
            }
            if (column.kind() != ColumnKind.ID && remembered.size() < MOST_REMEMBERED) {
                remembered.put(cell, result);
            }
        }
        return result;
    }

    private Result parse(Cell cell) {
        refuseMangled(cell);
        String text = cell.text();
        if (Names.tidy(text).isEmpty() || (!column.kind().isReinforcement() && ChoiceNotation.isDash(text))) {
            return column.kind() == ColumnKind.CHOICE && !text.isBlank() ? dashedChoice() : plain(Gap.Kind.BLANK);
        }
        if (column.kind() == ColumnKind.QUANTITY && ChoiceNotation.saysNotApplicable(text)) {
            return plain(Gap.Kind.BLANK);
        }
        return switch (column.kind()) {
            case ID, REFERENCE -> plain(IdNotation.shown(text));
            case TEXT ->
                plain(
                        ChoiceNotation.saysNone(text) || Names.key(text).equals("na")
                                ? Gap.Kind.BLANK
                                : Names.tidy(text));
            case QUANTITY, COUNT -> noted(QuantityNotation.read(cell, column, headerUnit));
            case CHOICE -> plain(names.sheet().choices(column).read(text));
            case YES_NO -> plain(ChoiceNotation.readYesNo(text));
            case SECTION -> noted(SectionNotation.read(text, column, headerUnit));
            case MIX -> noted(MixNotation.read(text));
            case BARS, WALL_BARS, STIRRUPS -> bars(text);
        };
    }

    private Result bars(String text) {
        if (column.key().equals("criticalStirrups")) {
            return plain(BarsNotation.readCritical(text, barNumbers));
        }
        BarsNotation.Reinforcement bars = BarsNotation.read(text, column.kind(), barNumbers);
        return new Result(bars.own(), bars.further(), null);
    }

    /** A dash picks the choice "none" in a column that has one. */
    private Result dashedChoice() {
        return plain(column.choices().stream()
                .filter(choice -> choice.key().equals("none"))
                .map(Object.class::cast)
                .findFirst()
                .orElse(Gap.Kind.BLANK));
    }

    private void refuseMangled(Cell cell) {
        if (cell.kind() == Cell.Kind.ERROR
                || (cell.text().startsWith("#")
                        && ERROR_CODE.matcher(cell.text()).matches())) {
            throw new UserError(
                    "La celda tiene un error o una fórmula sin resultado: {0}.",
                    "The cell holds an error or a formula with no result: {0}.", Names.quote(cell.text()));
        }
        boolean time = cell.kind() == Cell.Kind.TIME && column.kind() != ColumnKind.MIX;
        if ((time || cell.kind() == Cell.Kind.DATE) && column.kind() != ColumnKind.TEXT) {
            throw new UserError(
                    "Excel convirtió lo escrito en una fecha o una hora, {0}. Dé a la celda formato de texto y escríbalo de nuevo.",
                    "Excel turned what was typed into a date or a time, {0}. Format the cell as text and type it again.",
                    Names.quote(cell.text()));
        }
    }

    private static Result plain(Object content) {
        return new Result(content, List.of(), null);
    }

    private static Result noted(Parsed<?> parsed) {
        return new Result(parsed.value(), List.of(), parsed.note());
    }
}
