package dev.plomada.schedule.notation;

import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Unit;
import dev.plomada.sheet.Cell;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a number and settles its unit: the cell's, else the header's, else the one that makes it plausible. */
public final class QuantityNotation {
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([-+]?[\\d.,][\\d., ']{0,38}(?:e[-+]?\\d{1,2})?)(.{0,20})");
    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv");
    private static final List<String> WORDS = List.of("cero", "uno", "dos", "tres", "cuatro");
    private static final List<Unit> USUAL = Stream.of(
                    "m", "cm", "mm", "m2", "cm2", "mm2", "MPa", "kg/cm2", "kN/m2", "kg/m2", "kN", "kg", "t", "N", "kNm",
                    "kgm", "tm", "kN/m", "kg/m", "t/m")
            .map(Unit::of)
            .toList();

    private record Meaning(double typed, Unit unit) {
        double amount() {
            return typed * unit.factor();
        }

        Phrase shown() {
            return Phrase.of("{0} {1}", "{0} {1}", typed, unit.label());
        }
    }

    private QuantityNotation() {}

    /** In newtons and millimetres. */
    public static Parsed<Double> read(Cell cell, ColumnSpec column, @Nullable Unit headerUnit) {
        return switch (cell.kind()) {
            case NUMBER -> settle(cell.text(), List.of(cell.number()), headerUnit, false, column);
            case PERCENT -> settle(cell.text(), List.of(cell.number() * 100), Unit.PERCENT, true, column);
            default -> readText(cell.text(), column, headerUnit);
        };
    }

    private static Parsed<Double> readText(String typed, ColumnSpec column, @Nullable Unit headerUnit) {
        String whole = withoutLabel(NumberText.plain(Names.tidy(typed)), column);
        String text = withoutPrefix(whole, column);
        if (column.kind() == ColumnKind.COUNT && ROMAN.contains(text)) {
            text = String.valueOf(ROMAN.indexOf(text) + 1);
        }
        if (column.kind() == ColumnKind.COUNT && WORDS.contains(text)) {
            text = String.valueOf(WORDS.indexOf(text));
        }
        Matcher parts = NUMBER_AND_UNIT.matcher(text);
        List<Double> numbers =
                parts.matches() ? NumberText.readings(parts.group(1).strip()) : List.of();
        if (numbers.isEmpty()) {
            throw notANumber(typed, column);
        }
        String suffix = parts.group(2).strip();
        if (suffix.isEmpty() || namesColumn(suffix, column)) {
            // A class such as H-20 is in the column's own unit, whatever the header says.
            return settle(typed, numbers, text.equals(whole) ? headerUnit : column.unit(), false, column);
        }
        return settle(typed, numbers, Unit.parse(suffix).orElseThrow(() -> notANumber(typed, column)), true, column);
    }

    private static boolean namesColumn(String suffix, ColumnSpec column) {
        String key = Names.key(suffix);
        return column.kind() == ColumnKind.COUNT
                && key.length() > 3
                && names(column).anyMatch(name -> name.startsWith(key));
    }

    private static Stream<String> names(ColumnSpec column) {
        return Stream.concat(Stream.of(column.name().es(), column.name().en()), column.aliases().stream())
                .map(Names::key);
    }

    /** "e = 18 cm" and "Hormigón H-20" repeat the column's name. */
    private static String withoutLabel(String text, ColumnSpec column) {
        String[] halves = text.split(" ?= ?| (?=h)", 2);
        return halves.length == 2 && names(column).anyMatch(Names.key(halves[0])::equals) ? halves[1] : text;
    }

    private static String withoutPrefix(String text, ColumnSpec column) {
        for (String prefix : column.prefixes()) {
            String plain = NumberText.plain(prefix);
            if (text.startsWith(plain)) {
                return text.substring(plain.length()).replaceFirst("^[ :.°-]{1,3}", "");
            }
        }
        return text;
    }

    private static Parsed<Double> settle(
            String typed, List<Double> numbers, @Nullable Unit stated, boolean inCell, ColumnSpec column) {
        if (stated != null && !column.unit().accepts(stated)) {
            throw new UserError(
                    "{0} está en una unidad que no corresponde a {1}.",
                    "{0} is in a unit that does not suit {1}.", Names.quote(typed), column.header());
        }
        List<Meaning> plausible = new ArrayList<>();
        for (double number : numbers) {
            for (Unit unit : candidates(number, stated, inCell, column)) {
                Meaning meaning = new Meaning(number, unit);
                boolean whole = column.kind() != ColumnKind.COUNT || number == Math.rint(number);
                if (whole && column.range().contains(meaning.amount()) && (number != 0 || plausible.isEmpty())) {
                    plausible.add(meaning);
                }
            }
        }
        if (plausible.isEmpty()) {
            throw implausible(typed, inCell || stated == null ? Unit.NONE : stated, column);
        }
        if (plausible.size() > 1) {
            throw new UserError(
                    "{0} puede ser {1} o {2}. Escríbalo con su unidad y sin separador de miles ni tres decimales.",
                    "{0} could be {1} or {2}. Write it with its unit, and with neither a thousands separator nor three decimals.",
                    Names.quote(typed),
                    plausible.get(0).shown(),
                    plausible.get(1).shown());
        }
        Meaning meaning = plausible.get(0);
        return new Parsed<>(meaning.amount() + 0.0, note(meaning, stated, numbers.size() > 1, typed, column));
    }

    private static @Nullable Phrase note(
            Meaning meaning, @Nullable Unit stated, boolean twoNumbers, String typed, ColumnSpec column) {
        if (twoNumbers) {
            return Phrase.of("{0} se leyó como {1}.", "{0} was read as {1}.", Names.quote(typed), meaning.shown());
        }
        if (column.unit().equals(Unit.PERCENT) && meaning.unit().equals(Unit.NONE) && meaning.typed() != 0) {
            return Phrase.of("Se leyó como fracción: 1 es el 100 %.", "Read as a fraction: 1 is 100 %.");
        }
        return stated == null && !column.unit().dimension().isNone() && meaning.typed() != 0
                ? inferred(meaning.unit())
                : null;
    }

    static Phrase inferred(Unit unit) {
        return Phrase.of(
                "Se leyó en {0}, la única unidad en que es verosímil.",
                "Read in {0}, the only unit in which it is plausible.", unit.label());
    }

    private static List<Unit> candidates(double number, @Nullable Unit stated, boolean inCell, ColumnSpec column) {
        boolean share = column.unit().equals(Unit.PERCENT) && column.range().most() == 1;
        if (share && !inCell && number <= 1) {
            return List.of(Unit.PERCENT, Unit.NONE);
        }
        return stated != null ? List.of(stated) : usualUnits(column.unit());
    }

    static List<Unit> usualUnits(Unit own) {
        List<Unit> units = new ArrayList<>(List.of(own));
        for (Unit unit : USUAL) {
            boolean sameScale = own.dimension().force() == 0 || (own.factor() < 0.01) == (unit.factor() < 0.01);
            if (!unit.symbol().equals(own.symbol()) && own.accepts(unit) && sameScale) {
                units.add(unit);
            }
        }
        return units;
    }

    private static UserError implausible(String typed, Unit headerUnit, ColumnSpec column) {
        Unit unit = headerUnit.symbol().isEmpty() ? column.unit() : headerUnit;
        return new UserError(
                "{0}{1} no es verosímil para «{2}»: se espera {6} entre {3} y {4}{5}. Revise el valor y su unidad.",
                "{0}{1} is not plausible for «{2}»: {6} between {3} and {4}{5} is expected. Check the value and its unit.",
                Names.quote(typed),
                spaced(headerUnit),
                column.name(),
                column.range().least() / unit.factor(),
                column.range().most() / unit.factor(),
                spaced(unit),
                column.kind() == ColumnKind.COUNT
                        ? new Phrase("un entero", "a whole number")
                        : new Phrase("un valor", "a value"));
    }

    private static Phrase spaced(Unit unit) {
        return unit.symbol().isEmpty() ? Phrase.same("") : Phrase.of(" {0}", " {0}", unit.label());
    }

    private static UserError notANumber(String typed, ColumnSpec column) {
        return new UserError(
                "{0} no es un número que sirva para «{1}».",
                "{0} is not a number that will do for «{1}».", Names.quote(typed), column.name());
    }
}
