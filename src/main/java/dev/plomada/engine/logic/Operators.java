package dev.plomada.engine.logic;

import dev.plomada.model.Known;
import dev.plomada.model.Quantity;
import dev.plomada.model.Trace;
import dev.plomada.model.Unknown;
import dev.plomada.model.Value;
import dev.plomada.schema.Choice;
import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.Dimension;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import java.util.List;

/** What the operators of a rule compile to. Unknown goes through arithmetic, and through logic unless the other side decides. */
public final class Operators {
    private Operators() {}

    public static Value<?> add(Value<?> left, Value<?> right) {
        if (left instanceof Quantity a && right instanceof Quantity b) {
            return step(a.amount() + b.amount(), shared(a, b), "+", a, b);
        }
        if (Values.isUnknown(left) || Values.isUnknown(right)) {
            return Values.unknownOf(left, right);
        }
        return Known.of(Values.content(left, String.class) + Values.show(right).en());
    }

    public static Value<?> subtract(Value<?> left, Value<?> right) {
        if (left instanceof Quantity a && right instanceof Quantity b) {
            // What is left of two equal numbers is rounding, and no tolerance could tell it from zero later.
            return step(Comparison.same(a.amount(), b.amount()) ? 0 : a.amount() - b.amount(), shared(a, b), "−", a, b);
        }
        return notNumbers(left, right);
    }

    public static Value<?> multiply(Value<?> left, Value<?> right) {
        if (left instanceof Quantity a && right instanceof Quantity b) {
            return step(a.amount() * b.amount(), a.dimension().times(b.dimension()), "×", a, b);
        }
        return notNumbers(left, right);
    }

    public static Value<?> divide(Value<?> left, Value<?> right) {
        if (left instanceof Quantity a && right instanceof Quantity b) {
            return step(
                    a.amount() / b.amount(), a.dimension().times(b.dimension().power(-1)), "/", a, b);
        }
        return notNumbers(left, right);
    }

    public static Value<?> negate(Value<?> value) {
        return value instanceof Quantity a
                ? new Quantity(0 - a.amount(), a.dimension(), new Trace.Step("−", List.of(a)))
                : notNumbers(value, value);
    }

    public static Value<?> compare(Value<?> left, Comparison comparison, Value<?> right) {
        if (left instanceof Quantity a && right instanceof Quantity b) {
            return truth(comparison.holds(a.amount(), b.amount()), a, b);
        }
        return notNumbers(left, right);
    }

    public static Value<?> equal(Value<?> left, Value<?> right) {
        if (left instanceof Known<?> a && right instanceof Known<?> b) {
            return truth(identity(a.content()).equals(identity(b.content())), a, b);
        }
        return compare(left, Comparison.EQUAL, right);
    }

    /** For a value whose column was not known when the rule was compiled: a misspelt choice must not just be unequal. */
    public static Value<?> equalChecked(Value<?> left, Value<?> right) {
        if (left.trace() instanceof Trace.Origin origin && origin.column().kind() == ColumnKind.CHOICE) {
            String key = Values.content(right, String.class);
            if (origin.column().choices().stream()
                    .noneMatch(choice -> choice.key().equals(key))) {
                throw new UserError(
                        "{0} no es un valor de {1}",
                        "{0} is not a value of {1}",
                        Names.quote(key),
                        origin.column().key());
            }
        }
        return equal(left, right);
    }

    public static Value<?> not(Value<?> value) {
        return Values.isUnknown(value) ? value : new Known<>(!decide(value), value.trace());
    }

    public static Value<?> and(Value<?> left, Value<?> right) {
        if (isFalse(left) || isFalse(right)) {
            return isFalse(left) ? left : right;
        }
        return Values.isUnknown(left) || Values.isUnknown(right)
                ? Values.unknownOf(left, right)
                : truth(true, left, right);
    }

    public static Value<?> or(Value<?> left, Value<?> right) {
        if (isTrue(left) || isTrue(right)) {
            return isTrue(left) ? left : right;
        }
        return Values.isUnknown(left) || Values.isUnknown(right)
                ? Values.unknownOf(left, right)
                : truth(false, left, right);
    }

    public static boolean isTrue(Value<?> value) {
        return !Values.isUnknown(value) && decide(value);
    }

    public static boolean isFalse(Value<?> value) {
        return !Values.isUnknown(value) && !decide(value);
    }

    /** For a branch. On an unknown it throws, so that a blank takes neither way. */
    public static boolean decide(Value<?> value) {
        return Values.content(value, Boolean.class);
    }

    /** Shows a local variable in the arithmetic under its own name, unless a function has named it already. */
    public static Value<?> local(String name, Value<?> value) {
        return value instanceof Quantity quantity && !(quantity.trace() instanceof Trace.Named)
                ? new Quantity(quantity.amount(), quantity.dimension(), new Trace.Named(name, quantity))
                : value;
    }

    static Object identity(Object content) {
        return content instanceof Choice choice ? choice.key() : content;
    }

    static Dimension shared(Quantity one, Quantity other) {
        return one.dimension().isNone() ? other.dimension() : one.dimension();
    }

    private static Value<?> truth(boolean holds, Value<?> left, Value<?> right) {
        return new Known<>(
                holds,
                right.trace() instanceof Trace.Literal ? left.trace() : new Trace.Step("", List.of(left, right)));
    }

    private static Quantity step(double amount, Dimension dimension, String operator, Quantity left, Quantity right) {
        return new Quantity(amount, dimension, new Trace.Step(operator, List.of(left, right)));
    }

    private static Value<?> notNumbers(Value<?> left, Value<?> right) {
        Unknown<?> unknown = Values.unknownAmong(left, right);
        return unknown != null ? unknown : Values.quantity(left instanceof Quantity ? right : left);
    }
}
