package dev.plomada.schedule;

import dev.plomada.schedule.HeaderMatch.Certainty;
import dev.plomada.schedule.HeaderMatch.Part;
import dev.plomada.schedule.notation.ChoiceNotation;
import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.SheetSpec;
import dev.plomada.schema.Unit;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Knows every name that the columns of one sheet go by. */
final class HeaderNames {
    /** A short aside on a measure is most likely a unit, and one we do not know must not be guessed. */
    private static final int LONGEST_UNIT = 8;

    private static final Map<Part, List<String>> PART_NAMES = Map.of(
            Part.FIRST_SIDE, List.of("b", "bw", "base", "ancho", "width"),
            Part.SECOND_SIDE, List.of("h", "peralte", "canto", "depth"),
            Part.COUNT, List.of("cantidad", "cant", "n", "count"),
            Part.DIAMETER, List.of("ø", "φ", "diametro", "diam", "diameter"),
            Part.SPACING, List.of("separacion", "sep", "cada", "c", "s", "spacing"));

    private final SheetSpec spec;
    private final Map<String, HeaderMatch> byKey = new HashMap<>();
    private final Map<String, ChoiceNotation> choices = new HashMap<>();

    /** Most workbooks have the template's own headers, so their meaning is worked out once. */
    private final Set<String> templateHeaders = new HashSet<>();

    private final Map<String, Optional<HeaderMatch>> templateMatches = new ConcurrentHashMap<>();

    HeaderNames(SheetSpec spec) {
        this.spec = spec;
        for (ColumnSpec column : spec.typedColumns()) {
            Collections.addAll(
                    templateHeaders, column.header().es(), column.header().en());
            add(List.of(column.name().es(), column.name().en()), column, Part.WHOLE, Certainty.NAME);
        }
        for (ColumnSpec column : spec.typedColumns()) {
            add(column.aliases(), column, Part.WHOLE, Certainty.ALIAS);
            add(column.assumed(), column, Part.WHOLE, Certainty.ASSUMED);
        }
        for (ColumnSpec column : spec.typedColumns()) {
            add(List.of(column.key()), column, Part.WHOLE, Certainty.ALIAS);
            addParts(column);
        }
        spec.columns().values().forEach(column -> choices.put(column.key(), new ChoiceNotation(column)));
    }

    SheetSpec spec() {
        return spec;
    }

    ChoiceNotation choices(ColumnSpec column) {
        return Objects.requireNonNull(choices.get(column.key()));
    }

    Optional<HeaderMatch> match(String header) {
        return templateHeaders.contains(header)
                ? templateMatches.computeIfAbsent(header, this::workOut)
                : workOut(header);
    }

    private Optional<HeaderMatch> workOut(String header) {
        HeaderMatch whole = header.contains("%") ? null : byKey.get(mappingKey(header));
        if (whole != null) {
            return Optional.of(whole);
        }
        HeaderText text = HeaderText.of(header);
        HeaderMatch match = byKey.get(mappingKey(text.name()));
        if (match == null) {
            return Optional.empty();
        }
        HeaderMatch qualified = byKey.get(mappingKey(text.name() + text.aside()));
        Unit unit = text.unit();
        if (unit != null && (match.suits(unit) || !isNameOf(unit.symbol(), match))) {
            return Optional.of((qualified == null ? match : qualified).in(unit));
        }
        boolean strangeUnit = match.takesUnit()
                && !text.aside().isEmpty()
                && text.aside().length() <= LONGEST_UNIT
                && !isNameOf(text.aside(), match);
        return Optional.of(strangeUnit ? match.withBadUnit(text.aside()) : match);
    }

    Phrase suggestion(String header) {
        List<String> names = new ArrayList<>();
        spec.typedColumns()
                .forEach(column ->
                        names.addAll(List.of(column.name().es(), column.name().en())));
        return Names.suggestion(HeaderText.of(header).name(), names);
    }

    /** Every sign for a diameter counts as the letter Ø, so that a header of that sign alone has a name. */
    static String mappingKey(String header) {
        return Names.key(header.replace('∅', 'ø').replace('⌀', 'ø').replace("º", ""));
    }

    private boolean isNameOf(String text, HeaderMatch match) {
        HeaderMatch other = byKey.get(mappingKey(text));
        return other != null && other.column().slot() == match.column().slot();
    }

    private void addParts(ColumnSpec column) {
        List<Part> parts = column.kind() == ColumnKind.SECTION
                ? List.of(Part.FIRST_SIDE, Part.SECOND_SIDE)
                : column.kind().isReinforcement() ? List.of(Part.COUNT, Part.DIAMETER, Part.SPACING) : List.of();
        List<String> owners =
                new ArrayList<>(List.of(column.name().es(), column.name().en()));
        if (column.key().equals("section")) {
            owners.add("");
        }
        for (Part part : parts) {
            for (String owner : owners) {
                for (String name : PART_NAMES.getOrDefault(part, List.of())) {
                    add(List.of(owner + name, name + owner), column, part, Certainty.ALIAS);
                }
            }
        }
    }

    private void add(List<String> names, ColumnSpec column, Part part, Certainty certainty) {
        for (String name : names) {
            byKey.putIfAbsent(mappingKey(name), new HeaderMatch(column, part, certainty, null, ""));
        }
    }
}
