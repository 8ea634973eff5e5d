package dev.plomada.schedule.notation;

import dev.plomada.model.Section;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Unit;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code 20x30} in its many spellings, and {@code Ø30}. */
public final class SectionNotation {
    private static final String SIDE = "(\\d{1,5}(?:[.,]\\d{1,9})?|[.,]\\d{1,3}) ?(mm|cms?|mts?|m)?\\.?";
    private static final Pattern RECTANGLE = Pattern.compile(SIDE + " ?(?:x|×|\\*|/|por) ?" + SIDE);
    private static final Pattern ROUND = Pattern.compile("(?:ø|φ|∅|⌀|%%c|diam\\.?|d|fi) ?=? ?" + SIDE);
    /** The range bounds the smaller side; the larger may be a few times that. */
    private static final int LARGER_SIDE_ALLOWANCE = 3;

    private SectionNotation() {}

    public static Parsed<Section> read(String typed, ColumnSpec column, @Nullable Unit headerUnit) {
        String text = NumberText.plain(Names.tidy(typed)).replace("(", "").replace(")", "");
        Matcher round = ROUND.matcher(text);
        Matcher sides = round.matches() ? round : RECTANGLE.matcher(text);
        if (!sides.matches()) {
            throw new UserError(
                    "{0} no es una sección. Escríbala como 20x30 o Ø30.",
                    "{0} is not a section. Write it as 20x30 or Ø30.", Names.quote(typed));
        }
        boolean isRound = sides.groupCount() == 2;
        Section bare =
                new Section(NumberText.small(sides.group(1)), NumberText.small(sides.group(isRound ? 1 : 3)), isRound);
        String firstUnit = sides.group(2);
        String secondUnit = isRound || sides.group(4) == null ? firstUnit : sides.group(4);
        if (secondUnit == null) {
            return withoutUnit(typed, bare, column, headerUnit);
        }
        Section section = scaled(bare, Unit.of(firstUnit == null ? secondUnit : firstUnit), Unit.of(secondUnit));
        if (!isPlausible(section, column)) {
            throw implausible(typed, column);
        }
        return Parsed.of(section);
    }

    private static Parsed<Section> withoutUnit(
            String typed, Section bare, ColumnSpec column, @Nullable Unit headerUnit) {
        if (headerUnit != null && isPlausible(scaled(bare, headerUnit, headerUnit), column)) {
            return Parsed.of(scaled(bare, headerUnit, headerUnit));
        }
        List<Unit> units = QuantityNotation.usualUnits(column.unit()).stream()
                .filter(unit -> isPlausible(scaled(bare, unit, unit), column))
                .toList();
        if (units.isEmpty()) {
            throw implausible(typed, column);
        }
        if (units.size() > 1) {
            throw new UserError(
                    "{0} puede estar en {1} o en {2}. Escriba la unidad.",
                    "{0} could be in {1} or in {2}. Write the unit.",
                    Names.quote(typed),
                    units.get(0).label(),
                    units.get(1).label());
        }
        return new Parsed<>(scaled(bare, units.get(0), units.get(0)), QuantityNotation.inferred(units.get(0)));
    }

    private static Section scaled(Section bare, Unit first, Unit second) {
        return new Section(bare.first() * first.factor(), bare.second() * second.factor(), bare.round());
    }

    private static boolean isPlausible(Section section, ColumnSpec column) {
        return column.range().contains(section.smaller())
                && section.larger() <= LARGER_SIDE_ALLOWANCE * column.range().most();
    }

    private static UserError implausible(String typed, ColumnSpec column) {
        return new UserError(
                "{0} no es una sección verosímil: se espera un lado menor de entre {1} y {2} mm.",
                "{0} is not a plausible section: a smaller side between {1} and {2} mm is expected.",
                Names.quote(typed),
                column.range().least(),
                column.range().most());
    }
}
