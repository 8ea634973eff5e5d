package dev.plomada.sheet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** The table of shared strings, as one cell each. */
final class StringsXml extends XmlPart {
    /** A place in a list that is copied as it grows. */
    private static final int SLOT_BYTES = 12;

    private final CellPool pool;
    private final Budget budget;
    private final List<@Nullable Cell> cells = new ArrayList<>();
    private final XmlText text = new XmlText();
    private boolean inText;
    private boolean phonetic;

    StringsXml(CellPool pool, Budget budget) {
        this.pool = pool;
        this.budget = budget;
    }

    @Nullable
    Cell get(int index) {
        if (index < 0 || index >= cells.size()) {
            throw new Malformed("a string that is not in the table");
        }
        return cells.get(index);
    }

    @Override
    void start(String element, Attributes attributes) {
        switch (element) {
            case "si" -> text.clear();
            case "t" -> inText = !phonetic;
            case "rPh" -> phonetic = true;
            default -> {}
        }
    }

    @Override
    void end(String element) {
        switch (element) {
            case "si" -> {
                budget.addMemory(SLOT_BYTES);
                cells.add(pool.text(text.unescaped()));
            }
            case "t" -> inText = false;
            case "rPh" -> phonetic = false;
            default -> {}
        }
    }

    @Override
    void text(char[] letters, int start, int length) {
        if (inText) {
            text.append(letters, start, length);
        }
    }
}
