package dev.plomada.schedule;

import dev.plomada.schema.Unit;
import dev.plomada.text.Names;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A header taken apart: {@code Altura_libre(m)} is the name "Altura_libre" and the unit m.
 *
 * @param aside what stands in brackets and is no unit
 */
record HeaderText(String name, @Nullable Unit unit, String aside) {
    private static final int LONGEST = 120;
    private static final Map<String, String> SPELT_OUT = Map.of(
            "toneladas", "t", "tonnes", "t", "kilos", "kg", "kilogramos", "kg", "kgs", "kg", "kilonewtons", "kN");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[（]([^()\\[\\]（）]*)[)\\]）]");
    private static final Pattern TRAILING = Pattern.compile("(.+?)(?: en | in |[ _,]+)([^ _,]+)");

    static HeaderText of(String header) {
        String text = Names.tidy(header.substring(0, Math.min(header.length(), LONGEST)));
        Unit unit = null;
        StringBuilder aside = new StringBuilder();
        Matcher brackets = BRACKETS.matcher(text);
        while (brackets.find()) {
            for (String part : brackets.group(1).split("[,;]", -1)) {
                Optional<Unit> parsed = parseUnit(part.strip().replaceFirst("^(en|in) ", ""));
                unit = parsed.orElse(unit);
                aside.append(parsed.isPresent() ? "" : part);
            }
        }
        String name = brackets.replaceAll(" ").strip();
        Matcher trailing = TRAILING.matcher(name);
        if (unit == null && trailing.matches()) {
            unit = Unit.parse(trailing.group(2)).orElse(null);
            name = unit == null ? name : trailing.group(1);
        }
        return new HeaderText(name, unit, aside.toString().strip());
    }

    /** The unit, if the text is nothing else, as in a row of units. */
    static Optional<Unit> onlyUnit(String text) {
        return parseUnit(text.replaceAll("[()\\[\\]]", "").strip());
    }

    private static Optional<Unit> parseUnit(String text) {
        return Unit.parse(SPELT_OUT.getOrDefault(Names.withoutAccents(text), text));
    }
}
