package dev.plomada.engine.logic;

import dev.plomada.engine.logic.Helper.Gives;
import dev.plomada.model.Group;
import dev.plomada.model.Quantity;
import dev.plomada.model.Trace;
import dev.plomada.model.Unknown;
import dev.plomada.model.Value;
import dev.plomada.schema.Dimension;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The helpers that reduce a group to a number, or to its extreme member. */
public final class Statistics {
    private Statistics() {}

    @Helper
    public static Value<?> sum(Value<?> group, UnaryOperator<Value<?>> value) {
        Group values = Groups.open(Groups.each(group, value));
        if (values.doubt() == null && values.members().size() < 2) {
            return values.members().isEmpty()
                    ? Quantity.of(0)
                    : values.members().get(0);
        }
        return reduce("Σ", values, amounts -> Arrays.stream(amounts).sum());
    }

    @Helper
    public static Value<?> mean(Value<?> group, UnaryOperator<Value<?>> value) {
        return reduce("x̄", Groups.open(Groups.each(group, value)), Statistics::meanOf);
    }

    /** The standard deviation of a sample, over n − 1. */
    @Helper
    public static Value<?> deviation(Value<?> group, UnaryOperator<Value<?>> value) {
        return reduce("s", Groups.open(Groups.each(group, value)), amounts -> {
            double mean = meanOf(amounts);
            return Math.sqrt(Arrays.stream(amounts)
                            .map(amount -> (amount - mean) * (amount - mean))
                            .sum()
                    / Math.max(1, amounts.length - 1));
        });
    }

    @Helper
    public static Value<?> least(Value<?> group, UnaryOperator<Value<?>> value) {
        return extreme(Groups.open(group), value, -1, false);
    }

    @Helper
    public static Value<?> greatest(Value<?> group, UnaryOperator<Value<?>> value) {
        return extreme(Groups.open(group), value, 1, false);
    }

    @Helper(Gives.MEMBER)
    public static Value<?> withLeast(Value<?> group, UnaryOperator<Value<?>> value) {
        return extreme(Groups.open(group), value, -1, true);
    }

    @Helper(Gives.MEMBER)
    public static Value<?> withGreatest(Value<?> group, UnaryOperator<Value<?>> value) {
        return extreme(Groups.open(group), value, 1, true);
    }

    private static double meanOf(double[] amounts) {
        return Arrays.stream(amounts).sum() / amounts.length;
    }

    private static Value<?> extreme(Group group, UnaryOperator<Value<?>> value, int sign, boolean wantsMember) {
        Unknown<?> unknown = group.doubt();
        Value<?> best = null;
        double bestAmount = 0;
        for (Value<?> member : group.members()) {
            Value<?> candidate = value.apply(member);
            if (candidate instanceof Unknown<?> gap) {
                unknown = Groups.merge(unknown, gap);
            } else if (best == null || Comparison.ABOVE.holds(sign * Values.amount(candidate), bestAmount)) {
                best = wantsMember ? member : candidate;
                bestAmount = sign * Values.amount(candidate);
            }
        }
        return unknown != null ? unknown : best != null ? best : Groups.lacking(group);
    }

    private static Value<?> reduce(String name, Group values, ToDoubleFunction<double[]> function) {
        Unknown<?> unknown = Groups.merge(
                values.doubt(), Values.unknownAmong(values.members().toArray(Value<?>[]::new)));
        if (unknown != null || values.members().isEmpty()) {
            return unknown != null ? unknown : Groups.lacking(values);
        }
        double[] amounts = values.members().stream().mapToDouble(Values::amount).toArray();
        Dimension dimension = values.members().stream()
                .map(Values::quantity)
                .map(Quantity::dimension)
                .filter(own -> !own.isNone())
                .findFirst()
                .orElse(Dimension.NONE);
        return new Quantity(function.applyAsDouble(amounts), dimension, new Trace.Step(name, values.members()));
    }
}
