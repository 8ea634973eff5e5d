package dev.plomada.engine.logic;

import dev.plomada.engine.logic.Helper.Gives;
import dev.plomada.model.Group;
import dev.plomada.model.Known;
import dev.plomada.model.Quantity;
import dev.plomada.model.Trace;
import dev.plomada.model.Unknown;
import dev.plomada.model.Value;
import dev.plomada.schema.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The helpers that go through a group. If a blank leaves its members in doubt, what depends on them is unknown. */
public final class Groups {
    private Groups() {}

    /** The values as a group; the members of any that is a group are taken in. */
    @Helper(Gives.GROUP_OF_FIRST)
    public static Value<?> list(Value<?>... values) {
        List<Value<?>> members = new ArrayList<>();
        Unknown<?> doubt = null;
        for (Value<?> value : values) {
            if (value instanceof Known<?> known && known.content() instanceof Group group) {
                members.addAll(group.members());
                doubt = merge(doubt, group.doubt());
            } else {
                members.add(value);
            }
        }
        return Known.of(new Group(members, doubt, null));
    }

    /** The group with no members. */
    @Helper(Gives.ANYTHING)
    public static Value<?> none() {
        return Known.of(Group.of(List.of()));
    }

    @Helper
    public static Value<?> count(Value<?> group) {
        Group all = open(group);
        if (all.doubt() != null) {
            return all.doubt();
        }
        return new Quantity(all.members().size(), Dimension.NONE, new Trace.Step("n", all.members()));
    }

    @Helper(Gives.FIRST)
    public static Value<?> where(Value<?> group, UnaryOperator<Value<?>> condition) {
        Group all = open(group);
        List<Value<?>> kept = new ArrayList<>();
        Unknown<?> doubt = all.doubt();
        for (Value<?> member : all.members()) {
            Value<?> holds = condition.apply(member);
            if (holds instanceof Unknown<?> unknown) {
                doubt = merge(doubt, unknown);
            } else if (Operators.decide(holds)) {
                kept.add(member);
            }
        }
        return Known.of(new Group(kept, doubt, all.whenEmpty()));
    }

    @Helper(Gives.GROUP_OF_LAST)
    public static Value<?> each(Value<?> group, UnaryOperator<Value<?>> value) {
        Group all = open(group);
        List<Value<?>> values = new ArrayList<>(all.members().size());
        for (Value<?> member : all.members()) {
            values.add(value.apply(member));
        }
        return Known.of(new Group(values, all.doubt(), all.whenEmpty()));
    }

    @Helper(Gives.TRUTH)
    public static Value<?> any(Value<?> group, UnaryOperator<Value<?>> condition) {
        Group all = open(group);
        Unknown<?> doubt = all.doubt();
        for (Value<?> member : all.members()) {
            Value<?> holds = condition.apply(member);
            if (holds instanceof Unknown<?> unknown) {
                doubt = merge(doubt, unknown);
            } else if (Operators.decide(holds)) {
                return holds;
            }
        }
        return doubt == null ? Values.FALSE : doubt;
    }

    @Helper(Gives.TRUTH)
    public static Value<?> all(Value<?> group, UnaryOperator<Value<?>> condition) {
        return Operators.not(any(group, member -> Operators.not(condition.apply(member))));
    }

    /** The members that share each value, as a group of groups. */
    @Helper(Gives.GROUP_OF_FIRST)
    public static Value<?> groupBy(Value<?> group, UnaryOperator<Value<?>> value) {
        Group all = open(group);
        Map<Object, List<Value<?>>> groups = new LinkedHashMap<>();
        Unknown<?> doubt = all.doubt();
        for (Value<?> member : all.members()) {
            Value<?> key = value.apply(member);
            if (key instanceof Unknown<?> unknown) {
                doubt = merge(doubt, unknown);
            } else {
                // Single precision makes one key of numbers that differ only by rounding.
                Object same = key instanceof Quantity number
                        ? (Object) ((float) number.amount() + 0f)
                        : Operators.identity(Values.content(key, Object.class));
                groups.computeIfAbsent(same, unused -> new ArrayList<>()).add(member);
            }
        }
        List<Value<?>> members = new ArrayList<>();
        for (List<Value<?>> sharing : groups.values()) {
            members.add(Known.of(new Group(sharing, doubt, null)));
        }
        return Known.of(new Group(members, doubt, all.whenEmpty()));
    }

    /** The member at a position, counted from zero. */
    @Helper(Gives.MEMBER)
    public static Value<?> at(Value<?> group, Value<?> position) {
        Group all = open(group);
        Unknown<?> unknown = merge(all.doubt(), Values.unknownAmong(position));
        if (unknown != null) {
            return unknown;
        }
        int index = (int) Math.round(Values.amount(position));
        return index >= 0 && index < all.members().size() ? all.members().get(index) : lacking(all);
    }

    static Group open(Value<?> group) {
        return group instanceof Unknown<?> unknown
                ? new Group(List.of(), unknown, null)
                : Values.content(group, Group.class);
    }

    /** The members that are sure to belong, for a loop. */
    public static List<Value<?>> members(Value<?> group) {
        return open(group).members();
    }

    /** After a loop: it has not covered a group whose members are in doubt. */
    public static void requireWhole(Value<?> group) {
        Unknown<?> doubt = open(group).doubt();
        if (doubt != null) {
            throw new Blank(doubt);
        }
    }

    /** What stands for a member that the group does not have. */
    static Value<?> lacking(Group group) {
        if (group.doubt() != null) {
            return group.doubt();
        }
        if (group.whenEmpty() == null) {
            throw new Undecidable("No hay valores con qué calcular.", "There are no values to work with.");
        }
        return Unknown.of(group.whenEmpty());
    }

    static @Nullable Unknown<?> merge(@Nullable Unknown<?> one, @Nullable Unknown<?> other) {
        return one == null ? other : other == null ? one : one.and(other);
    }
}
