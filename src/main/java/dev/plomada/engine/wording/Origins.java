package dev.plomada.engine.wording;

import dev.plomada.model.Trace;
import dev.plomada.model.Value;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the cells that a value came from. */
final class Origins {
    private static final int MOST_CELLS = 16;
    private static final int MOST_VISITS = 2000;

    private Origins() {}

    /** In the order that the formula names them. */
    static List<Trace.Origin> of(Value<?>... values) {
        return values(values).stream()
                .map(value -> (Trace.Origin) value.trace())
                .toList();
    }

    /** The values read straight from those cells, one for each cell. */
    static List<Value<?>> values(Value<?>... values) {
        Map<String, Value<?>> found = new LinkedHashMap<>();
        Set<Trace> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Value<?>> waiting = new ArrayDeque<>(Arrays.asList(values));
        while (!waiting.isEmpty() && found.size() < MOST_CELLS && seen.size() < MOST_VISITS) {
            Value<?> value = waiting.pop();
            Trace trace = value.trace();
            if (trace instanceof Trace.Origin origin) {
                found.putIfAbsent(
                        origin.cell() + origin.column().key(),
                        origin.element().get(origin.column().key()));
            } else if (trace instanceof Trace.Named named) {
                waiting.push(named.value());
            } else if (trace instanceof Trace.Step step && seen.add(step)) {
                for (int i = Math.min(step.operands().size(), MOST_CELLS) - 1; i >= 0; i--) {
                    waiting.push(step.operands().get(i));
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** The cell that a value was read straight from, even under a name. */
    static Optional<Trace.Origin> direct(Value<?> value) {
        return value.trace() instanceof Trace.Named named
                ? direct(named.value())
                : value.trace() instanceof Trace.Origin origin ? Optional.of(origin) : Optional.empty();
    }
}
