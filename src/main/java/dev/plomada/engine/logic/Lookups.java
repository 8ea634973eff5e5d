package dev.plomada.engine.logic;

import dev.plomada.engine.logic.Helper.Gives;
import dev.plomada.model.Element;
import dev.plomada.model.Gap;
import dev.plomada.model.Group;
import dev.plomada.model.Known;
import dev.plomada.model.Quantity;
import dev.plomada.model.Trace;
import dev.plomada.model.Unknown;
import dev.plomada.model.Value;
import dev.plomada.schema.Dimension;
import java.util.HashMap;
import java.util.Map;

/** The helpers that choose among values, name them, and ask what a schedule states. */
public final class Lookups {
    private Lookups() {}

    /** Whether an optional value was stated. For a value that is owed, or was mistyped, it is unknown. */
    @Helper(Gives.TRUTH)
    public static Value<?> given(Value<?> value) {
        if (value instanceof Unknown<?> unknown) {
            for (Gap gap : unknown.gaps()) {
                if (!gap.isLeftOut()) {
                    return new Unknown<>(unknown.gaps().stream()
                            .filter(owed -> !owed.isLeftOut())
                            .toList());
                }
            }
            return Values.FALSE;
        }
        return new Known<>(true, value.trace());
    }

    /** The value, which is now owed even if its column is optional; or the group, which must have members. */
    @Helper(Gives.FIRST)
    public static Value<?> required(Value<?> value) {
        if (value instanceof Unknown<?> unknown) {
            return new Unknown<>(unknown.gaps().stream()
                    .map(gap -> gap.isDeferred() ? new Gap(Gap.Kind.NO_COLUMN, gap.element(), gap.field()) : gap)
                    .toList());
        }
        return value instanceof Known<?> known
                        && known.content() instanceof Group group
                        && group.members().isEmpty()
                ? Groups.lacking(group)
                : value;
    }

    /** The value after the key that matches, in key, value, key, value… With no match a person decides. */
    @Helper(Gives.LAST)
    public static Value<?> pick(Value<?> key, Value<?>... table) {
        if (Values.isUnknown(key)) {
            return key;
        }
        for (int i = 0; i + 1 < table.length; i += 2) {
            if (Operators.decide(Operators.equal(key, table[i]))) {
                return table[i + 1];
            }
        }
        throw new Undecidable(
                "El reglamento no da un valor para «{0}».",
                "The regulation gives no value for «{0}».", Values.show(key));
    }

    /** One value under each of two readings of the text. The rule is run under both. */
    @Helper(Gives.LAST)
    public static Value<?> reading(Firing firing, Value<?> key, Value<?> first, Value<?> second) {
        boolean alike = first instanceof Quantity one
                && second instanceof Quantity other
                && Comparison.same(one.amount(), other.amount());
        return !alike && firing.takesSecondReading(Values.content(key, String.class)) ? second : first;
    }

    /** The value, shown in the arithmetic as a step of its own under this symbol. */
    @Helper(Gives.LAST)
    public static Value<?> named(Value<?> name, Value<?> value) {
        if (value instanceof Quantity quantity) {
            return new Quantity(
                    quantity.amount(),
                    quantity.dimension(),
                    new Trace.Named(Values.content(name, String.class), quantity));
        }
        return value;
    }

    /** A variable's formula written out in place, and not as a step of its own. */
    @Helper(Gives.FIRST)
    public static Value<?> unnamed(Value<?> value) {
        return value.trace() instanceof Trace.Named named ? named.value() : value;
    }

    /** A thing with fields of the rule's own, from name, value, name, value… */
    @Helper(Gives.ANYTHING)
    public static Value<?> entry(Value<?>... namesAndValues) {
        Map<String, Value<?>> fields = new HashMap<>();
        for (int i = 0; i + 1 < namesAndValues.length; i += 2) {
            fields.put(Values.content(namesAndValues[i], String.class), namesAndValues[i + 1]);
        }
        return Known.of(fields);
    }

    /** How many rows of its sheet come before this one. */
    @Helper
    public static Value<?> rowsBefore(Value<?> element) {
        return Values.isUnknown(element)
                ? element
                : new Quantity(Values.content(element, Element.class).position(), Dimension.NONE, element.trace());
    }

    /** The key of an element's sheet, such as "wall". */
    @Helper(Gives.ANYTHING)
    public static Value<?> kind(Value<?> element) {
        return Values.isUnknown(element)
                ? element
                : Known.of(Values.content(element, Element.class).sheet().key());
    }
}
