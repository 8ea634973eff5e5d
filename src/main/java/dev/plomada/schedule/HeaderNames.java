package dev.plomada.schedule;

import dev.plomada.schedule.HeaderMatch.Certainty;
import dev.plomada.schedule.HeaderMatch.Part;
import dev.plomada.schedule.notation.ChoiceNotation;
import dev.plomada.schedule.notation.LooseNames;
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
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Knows every name that the columns of one sheet go by. */
final class HeaderNames {
    /** A short aside on a measure is most likely a unit, and one we do not know must not be guessed. */
    private static final int LONGEST_UNIT = 8;

    private static final Map<Part, List<String>> PART_NAMES = Map.of(
            Part.FIRST_SIDE, List.of("b", "bw", "base", "ancho", "width"),
            Part.SECOND_SIDE, List.of("h", "alto", "altura", "peralte", "canto", "depth"),
            Part.COUNT, List.of("cantidad", "cant", "n", "count"),
            Part.DIAMETER, List.of("ø", "φ", "diametro", "diam", "diameter"),
            Part.SPACING, List.of("separacion", "sep", "cada", "c", "s", "spacing"));

    private static final int SHORTEST_OWNER = 4;
    private static final List<String> ID_NAMES = List.of("Identificación", "Identificador", "Elemento", "Ref");
    /** A list's numbering, or the word before a load's symbol, as in "Carga axial Pu". */
    private static final Pattern LEAD =
            Pattern.compile("(?i)^(?:\\d{1,2}[.)] |(?:carga axial|carga|corte|cortante|momento) (?=[pvm]u\\b))");

    private static final Pattern BASIS =
            Pattern.compile("(?iu)^(?:sobre |s/ ?)?(?:[aá]rea|secci[oó]n) | (?:area|section)$");

    private final SheetSpec spec;
    private final Pattern ownElement;
    private final LooseNames<HeaderMatch> reworded = new LooseNames<>();
    private final Map<String, HeaderMatch> byKey = new HashMap<>();
    private final Map<String, ChoiceNotation> choices = new HashMap<>();

    /** Most workbooks have the template's own headers, so their meaning is worked out once. */
    private final Set<String> templateHeaders = new HashSet<>();

    private final Map<String, Optional<HeaderMatch>> templateMatches = new ConcurrentHashMap<>();

    HeaderNames(SheetSpec spec) {
        this.spec = spec;
        this.ownElement =
                Pattern.compile("(?iu)\\b(?:" + Pattern.quote(spec.element().es()) + "|"
                        + Pattern.quote(spec.element().en()) + ")\\b");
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
        spec.typedColumns().forEach(this::addRewordings);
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
        HeaderMatch match = named(text.name());
        if (match == null) {
            return Optional.empty();
        }
        HeaderMatch qualified = text.aside().isEmpty()
                ? null
                : named(text.name() + " " + BASIS.matcher(text.aside()).replaceAll(""));
        if (qualified != null
                && text.unit() == null
                && qualified.column().slot() != match.column().slot()) {
            return Optional.of(qualified);
        }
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

    private @Nullable HeaderMatch named(String name) {
        HeaderMatch exact = byKey.get(mappingKey(name));
        if (exact != null) {
            return exact;
        }
        String rest = ownElement
                .matcher(LEAD.matcher(name).replaceFirst(""))
                .replaceAll("")
                .strip();
        return reworded.find(name)
                .or(() -> reworded.find(rest))
                .or(() -> withSymbol(rest))
                .orElse(null);
    }

    /** "Espesor t" names one column twice. */
    private Optional<HeaderMatch> withSymbol(String name) {
        int space = name.lastIndexOf(' ');
        return space < 0
                ? Optional.empty()
                : reworded.find(name.substring(0, space))
                        .filter(match -> match.part() == Part.WHOLE && isNameOf(name.substring(space), match));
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
        if (column.kind().isReinforcement()) {
            column.aliases().stream()
                    .filter(alias -> alias.length() >= SHORTEST_OWNER)
                    .forEach(owners::add);
        }
        if (column.key().equals("section")) {
            owners.add("");
        }
        for (Part part : parts) {
            for (String owner : owners) {
                for (String name : PART_NAMES.getOrDefault(part, List.of())) {
                    // "Armaduras" is a plural, not the spacing s.
                    boolean plural = name.equals("s") && !owner.contains(" ") && !owner.endsWith("s");
                    HeaderMatch match = new HeaderMatch(column, part, Certainty.ALIAS, null, "");
                    add(
                            plural ? List.of(name + owner) : List.of(owner + name, name + owner),
                            column,
                            part,
                            Certainty.ALIAS);
                    if (!owner.isEmpty() && !owner.contains(" ")) {
                        reworded.add(owner + " " + name, match);
                        reworded.add(name + " " + owner, match);
                    }
                }
            }
        }
    }

    private void addRewordings(ColumnSpec column) {
        List<String> names = new ArrayList<>(column.aliases());
        Collections.addAll(names, column.name().es(), column.name().en());
        if (column.kind() == ColumnKind.REFERENCE) {
            names.add("Tipo de " + column.name().es());
        } else if (column.kind() == ColumnKind.ID) {
            String element = spec.element().es();
            names.addAll(ID_NAMES);
            List.of("N°", "Nº", "Nro", "Número")
                    .forEach(number -> Collections.addAll(names, element + " " + number, number + " " + element));
        }
        HeaderMatch match = new HeaderMatch(column, Part.WHOLE, Certainty.REWORDED, null, "");
        names.forEach(name -> reworded.add(name, match));
    }

    private void add(List<String> names, ColumnSpec column, Part part, Certainty certainty) {
        for (String name : names) {
            byKey.putIfAbsent(mappingKey(name), new HeaderMatch(column, part, certainty, null, ""));
        }
    }
}
