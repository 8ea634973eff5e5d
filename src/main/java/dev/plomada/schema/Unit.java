package dev.plomada.schema;

import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measure.
 *
 * @param factor how much of newtons and millimetres one of it is
 */
public record Unit(String symbol, Dimension dimension, double factor) {
    public static final Unit NONE = new Unit("", Dimension.NONE, 1);
    public static final Unit PERCENT = new Unit("%", Dimension.NONE, 0.01);
    /** A diameter as a bar number: eighths of an inch. */
    public static final Unit BAR_NUMBER = new Unit("#", Dimension.LENGTH, 25.4 / 8);

    private static final double GRAVITY = 9.80665;
    private static final Map<String, Unit> NAMED = named();
    private static final Map<String, Unit> FORCES = forces();
    private static final Pattern COMPOUND =
            Pattern.compile("(kgf|kg|kn|dan|mn|n|tonf|ton|tnf|tn|tf|t)?(?:(mm|cm|m)([234])?)?(?:/(mm|cm|m)([23])?)?");

    /** The unit that a person means by this text. */
    public static Optional<Unit> parse(String text) {
        if (text.length() > 20) {
            return Optional.empty();
        }
        String plain = plain(text);
        Unit named = NAMED.get(plain);
        if (named != null) {
            return Optional.of(named);
        }
        Matcher parts = COMPOUND.matcher(plain);
        return plain.isEmpty() || !parts.matches() ? Optional.empty() : Optional.of(compound(parts));
    }

    /** A unit that the program itself names. */
    public static Unit of(String symbol) {
        return parse(symbol).orElseThrow();
    }

    /** Whether a value in the other unit can be converted to this one. Times and angles are not converted. */
    public boolean accepts(Unit other) {
        return dimension.isNone() ? symbol.equals(other.symbol) : dimension.matches(other.dimension);
    }

    public Phrase label() {
        return symbol.equals("días") ? new Phrase(symbol, "days") : Phrase.same(symbol);
    }

    private static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        String lower = Names.withoutAccents(text.replace('º', '°'));
        for (int i = 0; i < lower.length(); i++) {
            if (" .·*^-".indexOf(lower.charAt(i)) < 0) {
                plain.append(lower.charAt(i));
            }
        }
        return plain.toString();
    }

    private static Unit compound(Matcher parts) {
        Unit force = parts.group(1) == null ? NONE : Objects.requireNonNull(FORCES.get(parts.group(1)));
        Unit above = length(parts.group(2), parts.group(3));
        Unit below = length(parts.group(4), parts.group(5));
        String joint = force.symbol.isEmpty() || above.symbol.isEmpty() ? "" : "·";
        return new Unit(
                force.symbol + joint + above.symbol + (below.symbol.isEmpty() ? "" : "/" + below.symbol),
                force.dimension.times(above.dimension).times(below.dimension.power(-1)),
                force.factor * above.factor / below.factor);
    }

    private static Unit length(@Nullable String symbol, @Nullable String exponent) {
        if (symbol == null) {
            return NONE;
        }
        int power = exponent == null ? 1 : Integer.parseInt(exponent);
        double factor = symbol.equals("m") ? 1000 : symbol.equals("cm") ? 10 : 1;
        return new Unit(
                symbol + List.of("", "²", "³", "⁴").get(power - 1), new Dimension(power, 0), Math.pow(factor, power));
    }

    private static Map<String, Unit> forces() {
        Map<String, Unit> units = new HashMap<>();
        name(units, new Unit("N", Dimension.FORCE, 1), "n");
        name(units, new Unit("daN", Dimension.FORCE, 10), "dan");
        name(units, new Unit("kN", Dimension.FORCE, 1e3), "kn");
        name(units, new Unit("MN", Dimension.FORCE, 1e6), "mn");
        name(units, new Unit("kg", Dimension.FORCE, GRAVITY), "kg kgf");
        name(units, new Unit("t", Dimension.FORCE, 1000 * GRAVITY), "t tn tf tnf ton tonf");
        return units;
    }

    private static Map<String, Unit> named() {
        Map<String, Unit> units = new HashMap<>();
        name(units, PERCENT, "%");
        name(units, new Unit("MPa", Dimension.STRESS, 1), "mpa");
        name(units, new Unit("kPa", Dimension.STRESS, 1e-3), "kpa");
        name(units, new Unit("Pa", Dimension.STRESS, 1e-6), "pa");
        name(units, new Unit("m", Dimension.LENGTH, 1000), "mt mts metro metros metre metres meter meters");
        name(units, new Unit("cm", Dimension.LENGTH, 10), "cms centimetros");
        name(units, new Unit("mm", Dimension.LENGTH, 1), "milimetros");
        name(units, new Unit("°", Dimension.NONE, 1), "° grados deg degrees");
        name(units, new Unit("días", Dimension.NONE, 1), "dia dias day days");
        name(units, new Unit("min", Dimension.NONE, 1), "min minutos minutes");
        return units;
    }

    private static void name(Map<String, Unit> units, Unit unit, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            units.put(spelling, unit);
        }
    }
}
