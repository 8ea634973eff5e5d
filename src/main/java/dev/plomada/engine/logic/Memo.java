package dev.plomada.engine.logic;

import dev.plomada.model.Element;
import dev.plomada.model.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers what functions gave for each element, since many rules ask for the same f'm or the same sum. */
final class Memo {
    /** The first rows of each sheet are kept for good: they include the levels and materials that all others refer to. */
    private static final int ROWS_KEPT = 200;

    private static final int MOST_PASSING = 1000;

    private final Map<Element, @Nullable Value<?>[]> kept = new HashMap<>();
    private final Map<Element, @Nullable Value<?>[]> passing = new HashMap<>();
    private final int functions;

    Memo(int functions) {
        this.functions = functions;
    }

    /** The results for one element, by function. */
    @Nullable
    Value<?>[] of(Element element) {
        Map<Element, @Nullable Value<?>[]> store = element.position() < ROWS_KEPT ? kept : passing;
        @Nullable Value<?>[] results = store.get(element);
        if (results == null) {
            if (passing.size() > MOST_PASSING) {
                passing.clear();
            }
            results = new Value<?>[functions];
            store.put(element, results);
        }
        return results;
    }
}
