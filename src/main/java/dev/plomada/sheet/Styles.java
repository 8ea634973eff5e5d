package dev.plomada.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The number format of each cell style, which is all that matters of a style. */
final class Styles {
    private static final int ENTRY_BYTES = 64;

    private final Budget budget;
    private final Map<Integer, Display> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();

    Styles(Budget budget) {
        this.budget = budget;
    }

    void addFormat(int id, String pattern) {
        budget.addMemory(ENTRY_BYTES);
        formats.put(id, Display.of(id, pattern));
    }

    void addStyle(int format) {
        budget.addMemory(2 * ENTRY_BYTES);
        formatOfStyle.add(format);
    }

    Display display(int style) {
        if (style < 0 || style >= formatOfStyle.size()) {
            return Display.NUMBER;
        }
        return formats.computeIfAbsent(formatOfStyle.get(style), id -> Display.of(id, null));
    }
}
