package dev.plomada.engine.wording;

import dev.plomada.engine.logic.Comparison;
import dev.plomada.engine.logic.Outcome;
import dev.plomada.model.Trace;
import dev.plomada.report.Amount;
import dev.plomada.schema.Dimension;
import dev.plomada.schema.Shown;
import dev.plomada.schema.Unit;
import dev.plomada.schema.UnitSystem;
import dev.plomada.text.Language;
import dev.plomada.text.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The two sides of a comparison as people and programs read them, never rounded so as to contradict its result. */
final class Figures {
    private static final int MOST_DIGITS = 15;
    private static final int JSON_DIGITS = 12;
    private static final int REMEDY_DIGITS = 3;
    private static final Unit METRE = Unit.of("m");
    private static final Unit SQUARE_METRE = Unit.of("m2");

    private final Outcome.Compared compared;
    private final UnitSystem system;
    private final Language language;
    private final Unit unit;
    /** In newtons and millimetres. */
    private final double actual;

    private final double limit;

    /** The rule's unit may be empty. */
    Figures(Outcome.Compared compared, String ruleUnit, UnitSystem system, Language language) {
        this.compared = compared;
        this.system = system;
        this.language = language;
        this.unit = Shown.named(ruleUnit).orElseGet(() -> usualUnit(compared, system));
        this.limit = compared.limit().amount() * system.factor(unit.dimension());
        this.actual =
                Comparison.same(compared.actual().amount(), compared.limit().amount())
                        ? limit
                        : compared.actual().amount() * system.factor(unit.dimension());
    }

    private static Unit usualUnit(Outcome.Compared compared, UnitSystem system) {
        Dimension dimension = compared.actual().dimension().isNone()
                ? compared.limit().dimension()
                : compared.actual().dimension();
        Unit column = Origins.direct(compared.actual())
                .map(origin -> origin.column().unit())
                .orElse(Unit.NONE);
        if ((dimension.isNone() && column.dimension().isNone())
                || (column.dimension().matches(dimension) && (column.equals(METRE) || column.equals(SQUARE_METRE)))) {
            return column;
        }
        return system.shown(dimension);
    }

    @Nullable
    Amount actual() {
        return amount(actual);
    }

    @Nullable
    Amount limit() {
        return amount(limit);
    }

    /** Of a demand to what bounds it; null where that is not what is compared. */
    @Nullable
    Double ratio(boolean ofStrengthRule) {
        boolean bounded = compared.comparison() == Comparison.AT_MOST || compared.comparison() == Comparison.BELOW;
        return (compared.strength() || (ofStrengthRule && bounded)) && limit > 0 && Double.isFinite(actual / limit)
                ? rounded(actual / limit)
                : null;
    }

    String shownRatio() {
        double ratio = actual / limit;
        return Numerals.format(ratio, digitsToTell(ratio, 1, REMEDY_DIGITS), language);
    }

    /** In the unit that the formulas use, to end a line of arithmetic. */
    String inWorkingUnit(boolean ofLimit) {
        Unit working = unit.dimension().isNone() ? Unit.NONE : system.working(unit.dimension());
        return show(
                ofLimit ? limit : actual,
                working,
                digitsToTell(actual / working.factor(), limit / working.factor(), Numerals.USUAL_DIGITS + 1));
    }

    /** The limit as one would build to it: a computed one is rounded to its safe side. */
    String target() {
        Comparison comparison = compared.comparison();
        boolean upper = comparison == Comparison.AT_MOST || comparison == Comparison.BELOW;
        if (!Double.isFinite(limit)
                || comparison == Comparison.EQUAL
                || compared.limit().trace() instanceof Trace.Literal
                || unit.equals(Unit.BAR_NUMBER)) {
            return show(limit, unit, Numerals.USUAL_DIGITS + 2);
        }
        RoundingMode safe = upper ? RoundingMode.FLOOR : RoundingMode.CEILING;
        BigDecimal target =
                BigDecimal.valueOf(rounded(limit / unit.factor())).round(new MathContext(REMEDY_DIGITS, safe));
        boolean builtLength =
                unit.dimension().matches(Dimension.LENGTH) && !unit.symbol().contains("/") && limit >= 50;
        double built = builtLength
                ? BigDecimal.valueOf(rounded(limit / 5)).setScale(0, safe).doubleValue() * 5
                : target.doubleValue() * unit.factor();
        return show(built, unit, Numerals.USUAL_DIGITS + 2);
    }

    private @Nullable Amount amount(double value) {
        if (!Double.isFinite(value)) {
            return null;
        }
        String shown =
                show(value, unit, digitsToTell(actual / unit.factor(), limit / unit.factor(), Numerals.USUAL_DIGITS));
        return new Amount(rounded(value), jsonUnit(unit.dimension()), shown);
    }

    private static String jsonUnit(Dimension dimension) {
        return UnitSystem.N_MM
                .working(dimension)
                .symbol()
                .replace("·", "")
                .replace('²', '2')
                .replace('³', '3')
                .replace('⁴', '4');
    }

    private String show(double value, Unit in, int digits) {
        double number = Double.isFinite(value) ? rounded(value / in.factor()) : value;
        if (in.equals(Unit.BAR_NUMBER)) {
            return number == Math.rint(number) && number > 0
                    ? "#" + (long) number
                    : show(value, system.shown(Dimension.LENGTH), digits);
        }
        String symbol = in.label().in(language);
        return Numerals.format(number, digits, language)
                + (symbol.isEmpty() || symbol.equals("°") ? symbol : " " + symbol);
    }

    /** The fewest digits at which two different numbers still look different. */
    private static int digitsToTell(double one, double other, int least) {
        int digits = least;
        while (one != other
                && digits < MOST_DIGITS
                && Numerals.format(one, digits, Language.EN).equals(Numerals.format(other, digits, Language.EN))) {
            digits++;
        }
        return digits;
    }

    /** Without the noise of binary fractions. */
    private static double rounded(double value) {
        return value == Math.rint(value)
                ? value
                : BigDecimal.valueOf(value).round(new MathContext(JSON_DIGITS)).doubleValue();
    }
}
