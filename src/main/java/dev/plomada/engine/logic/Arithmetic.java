package dev.plomada.engine.logic;

import dev.plomada.model.Quantity;
import dev.plomada.model.Trace;
import dev.plomada.model.Unknown;
import dev.plomada.model.Value;
import dev.plomada.schema.Dimension;
import dev.plomada.schema.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The helpers that take numbers. */
public final class Arithmetic {
    private Arithmetic() {}

    @Helper
    public static Value<?> min(Value<?>... values) {
        return extreme("min", Math::min, values);
    }

    @Helper
    public static Value<?> max(Value<?>... values) {
        return extreme("max", Math::max, values);
    }

    @Helper
    public static Value<?> abs(Value<?> value) {
        return !Values.isUnknown(value) && Values.amount(value) >= 0 ? value : apply("abs", Math::abs, 1, value);
    }

    @Helper
    public static Value<?> sqrt(Value<?> value) {
        return apply("√", Math::sqrt, 0.5, value);
    }

    @Helper
    public static Value<?> pow(Value<?> base, Value<?> exponent) {
        Unknown<?> unknown = Values.unknownAmong(base, exponent);
        if (unknown != null) {
            return unknown;
        }
        double power = Values.amount(exponent);
        return new Quantity(
                Math.pow(Values.amount(base), power),
                Values.quantity(base).dimension().power(power),
                new Trace.Step("^", List.of(base, exponent)));
    }

    @Helper
    public static Value<?> floor(Value<?> value) {
        return apply(
                "floor",
                amount -> Comparison.same(amount, Math.rint(amount)) ? Math.rint(amount) : Math.floor(amount),
                1,
                value);
    }

    @Helper
    public static Value<?> ceil(Value<?> value) {
        return apply(
                "ceil",
                amount -> Comparison.same(amount, Math.rint(amount)) ? Math.rint(amount) : Math.ceil(amount),
                1,
                value);
    }

    @Helper
    public static Value<?> sin(Value<?> degrees) {
        return apply("sin", amount -> Math.sin(Math.toRadians(amount)), 0, degrees);
    }

    @Helper
    public static Value<?> cos(Value<?> degrees) {
        return apply("cos", amount -> Math.cos(Math.toRadians(amount)), 0, degrees);
    }

    @Helper
    public static Value<?> pi() {
        return Quantity.of(Math.PI);
    }

    /** A demand that grows without end, as when second-order effects diverge. No limit holds against it. */
    @Helper
    public static Value<?> unbounded() {
        return Quantity.of(Double.POSITIVE_INFINITY);
    }

    /** Along straight lines through the points x1, y1, x2, y2…, in rising order of x. Outside them a person decides. */
    @Helper
    public static Value<?> interpolate(Value<?> at, Value<?>... points) {
        Unknown<?> unknown = Values.unknownAmong(
                Stream.concat(Stream.of(at), Stream.of(points)).toArray(Value<?>[]::new));
        if (unknown != null) {
            return unknown;
        }
        double x = Values.amount(at);
        for (int i = 0; i + 3 < points.length; i += 2) {
            double from = Values.amount(points[i]);
            double to = Values.amount(points[i + 2]);
            if (Comparison.AT_LEAST.holds(x, from) && Comparison.AT_MOST.holds(x, to)) {
                if (Comparison.same(x, from) || Comparison.same(x, to)) {
                    return points[Comparison.same(x, from) ? i + 1 : i + 3];
                }
                Value<?> share = Operators.divide(
                        Operators.subtract(at, points[i]), Operators.subtract(points[i + 2], points[i]));
                return Operators.add(
                        points[i + 1], Operators.multiply(Operators.subtract(points[i + 3], points[i + 1]), share));
            }
        }
        throw new Undecidable(
                "El valor {0} queda fuera de la tabla del reglamento.",
                "The value {0} lies outside the regulation's table.", x);
    }

    @Helper
    public static Value<?> mm(Firing firing, Value<?> amount) {
        return in(firing, amount, Dimension.LENGTH, 1);
    }

    @Helper
    public static Value<?> cm(Firing firing, Value<?> amount) {
        return in(firing, amount, Dimension.LENGTH, 10);
    }

    @Helper
    public static Value<?> m(Firing firing, Value<?> amount) {
        return in(firing, amount, Dimension.LENGTH, 1000);
    }

    @Helper
    public static Value<?> m2(Firing firing, Value<?> amount) {
        return in(firing, amount, Dimension.AREA, 1e6);
    }

    @Helper
    public static Value<?> percent(Firing firing, Value<?> amount) {
        return in(firing, amount, Dimension.NONE, Unit.PERCENT.factor());
    }

    /** The diameter of a numbered bar. */
    @Helper
    public static Value<?> bar(Firing firing, Value<?> number) {
        return in(firing, number, Dimension.LENGTH, Unit.BAR_NUMBER.factor());
    }

    private static Value<?> in(Firing firing, Value<?> amount, Dimension dimension, double factor) {
        if (Values.isUnknown(amount)) {
            return amount;
        }
        double scale = factor / firing.units().factor(dimension);
        Trace trace = amount.trace() instanceof Trace.Literal
                ? Trace.LITERAL
                : new Trace.Step("×", List.of(amount, Quantity.of(scale)));
        return new Quantity(Values.amount(amount) * scale, dimension, trace);
    }

    private static Value<?> extreme(String name, DoubleBinaryOperator choose, Value<?>[] values) {
        Unknown<?> unknown = Values.unknownAmong(values);
        if (unknown != null) {
            return unknown;
        }
        double amount = Values.amount(values[0]);
        Dimension dimension = Dimension.NONE;
        for (Value<?> value : values) {
            amount = choose.applyAsDouble(amount, Values.amount(value));
            dimension = dimension.isNone() ? Values.quantity(value).dimension() : dimension;
        }
        return new Quantity(amount, dimension, new Trace.Step(name, Arrays.asList(values)));
    }

    private static Value<?> apply(String name, DoubleUnaryOperator function, double power, Value<?> value) {
        if (Values.isUnknown(value)) {
            return value;
        }
        Quantity quantity = Values.quantity(value);
        return new Quantity(
                function.applyAsDouble(quantity.amount()),
                quantity.dimension().power(power),
                new Trace.Step(name, List.of(value)));
    }
}
