package dev.plomada.engine.logic;

import dev.plomada.model.Bars;
import dev.plomada.model.Known;
import dev.plomada.model.Mix;
import dev.plomada.model.Quantity;
import dev.plomada.model.Section;
import dev.plomada.model.Unknown;
import dev.plomada.model.Value;
import dev.plomada.schema.Choice;
import dev.plomada.schema.Unit;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Unwraps the values that rules pass around, and says so plainly when one is of the wrong kind. */
public final class Values {
    public static final Value<Boolean> TRUE = Known.of(true);
    public static final Value<Boolean> FALSE = Known.of(false);

    private Values() {}

    public static boolean isUnknown(Value<?> value) {
        return value instanceof Unknown;
    }

    /** Unknown for the reasons of all that are; null when all are known. */
    static @Nullable Unknown<?> unknownAmong(Value<?>... values) {
        Unknown<?> all = null;
        for (Value<?> value : values) {
            if (value instanceof Unknown<?> unknown) {
                all = all == null ? unknown : all.and(unknown);
            }
        }
        return all;
    }

    static Unknown<?> unknownOf(Value<?> one, Value<?> other) {
        return Objects.requireNonNull(unknownAmong(one, other));
    }

    /** The content of a value without which the rule cannot go on. */
    public static <T> T content(Value<?> value, Class<T> type) {
        if (value instanceof Unknown<?> unknown) {
            throw new Blank(unknown);
        }
        if (value instanceof Known<?> known && type.isInstance(known.content())) {
            return type.cast(known.content());
        }
        throw wrongKind(value, type.getSimpleName());
    }

    static Quantity quantity(Value<?> value) {
        if (value instanceof Quantity quantity) {
            return quantity;
        }
        throw value instanceof Unknown<?> unknown ? new Blank(unknown) : wrongKind(value, "Number");
    }

    static double amount(Value<?> value) {
        return quantity(value).amount();
    }

    /** A value as a message shows it. */
    public static Phrase show(Value<?> value) {
        Object content = value.known().map(Object.class::cast).orElse("?");
        if (content instanceof Choice choice) {
            return choice.label();
        }
        if (content instanceof Boolean yes) {
            return yes ? new Phrase("sí", "yes") : Phrase.same("no");
        }
        if (content instanceof Mix mix) {
            return Phrase.of("{0}:{1}:{2}", "{0}:{1}:{2}", mix.cement(), mix.lime(), mix.sand());
        }
        if (content instanceof Section section) {
            String form = section.round() ? "Ø{0} mm" : "{0}x{1} mm";
            return Phrase.of(form, form, section.first(), section.second());
        }
        return content instanceof Bars bars ? show(bars) : Phrase.of("{0}", "{0}", content);
    }

    private static Phrase show(Bars bars) {
        if (bars.isNone()) {
            return new Phrase("no lleva", "none");
        }
        Phrase sizes =
                Phrase.join("+", bars.sizes().stream().map(size -> show(size)).toList());
        return Double.isNaN(bars.spacing()) ? sizes : Phrase.of("{0} c/{1} mm", "{0} @ {1} mm", sizes, bars.spacing());
    }

    /** No metric bar is a whole number of eighths of an inch, so one that is was written by its number. */
    private static Phrase show(Bars.Size size) {
        double number = size.diameter() / Unit.BAR_NUMBER.factor();
        return Comparison.same(number, Math.rint(number))
                ? Phrase.same(size.count() + " #" + Math.round(number))
                : Phrase.of("{0}Ø{1}", "{0}Ø{1}", size.count(), size.diameter());
    }

    private static UserError wrongKind(Value<?> value, String expected) {
        return new UserError("se esperaba {0} y llegó «{1}»", "{0} was expected and «{1}» came", expected, show(value));
    }
}
