package dev.plomada.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows or values that a rule goes through.
 *
 * @param doubt what would have to be filled in to know that no member is left out
 * @param whenEmpty what to ask for if a rule needs members and there are none
 */
public record Group(
        List<Value<?>> members,
        @Nullable Unknown<?> doubt,
        @Nullable Gap whenEmpty) {

    public static Group of(List<Value<?>> members) {
        return new Group(members, null, null);
    }
}
