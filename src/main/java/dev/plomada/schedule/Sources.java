package dev.plomada.schedule;

import dev.plomada.schedule.HeaderMatch.Certainty;
import dev.plomada.schedule.HeaderMatch.Part;
import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Unit;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides which header feeds each column, and tells the user how each was understood or why it was not. */
final class Sources {

    /**
     * Where a column's value comes from: one header, or several that each hold a part.
     *
     * @param usable false when the headers contradict each other or have a wrong unit
     */
    record Source(ColumnSpec column, Map<Part, Header.Entry> parts, boolean usable) {
        Header.Entry first() {
            return parts.values().iterator().next();
        }

        @Nullable
        Unit unit() {
            Header.Entry whole = parts.get(Part.WHOLE);
            return whole == null ? null : matchOf(whole).unit();
        }
    }

    private final SheetMapping names;
    private final Remarks remarks;

    Sources(SheetMapping names, Remarks remarks) {
        this.names = names;
        this.remarks = remarks;
    }

    static HeaderMatch matchOf(Header.Entry entry) {
        return Objects.requireNonNull(entry.match());
    }

    List<Source> choose(List<Header.Entry> entries) {
        Map<String, List<Header.Entry>> byColumn = new LinkedHashMap<>();
        for (Header.Entry entry : entries) {
            if (entry.match() != null && !isMemberHeight(entry, entries)) {
                byColumn.computeIfAbsent(entry.match().column().key(), key -> new ArrayList<>())
                        .add(entry);
            } else if (names.ignores(entry.text())) {
                remarks.note(
                        entry.cell(),
                        Phrase.of(
                                "Se ignoró {0}, como piden las equivalencias.",
                                "{0} was ignored, as the mapping asks.", Names.quote(entry.text())));
            } else {
                remarks.note(
                        entry.cell(),
                        Phrase.of(
                                "Se ignoró {0}, que no es un dato conocido.{1}",
                                "{0} was ignored: it is not a known name.{1}",
                                Names.quote(entry.text()),
                                names.sheet().suggestion(entry.text())));
            }
        }
        return byColumn.values().stream().map(this::settle).toList();
    }

    /** Beside "h", "Altura" is how tall the member is, and no side of its section. */
    private static boolean isMemberHeight(Header.Entry entry, List<Header.Entry> entries) {
        return takesHeightForSide(entry)
                && entries.stream().anyMatch(other -> isSecondSide(other) && !saysHeight(other));
    }

    /** Such a header says nothing of which kind a sheet is. */
    static boolean takesHeightForSide(Header.Entry entry) {
        return isSecondSide(entry) && saysHeight(entry);
    }

    private static boolean isSecondSide(Header.Entry entry) {
        return entry.match() != null && matchOf(entry).part() == Part.SECOND_SIDE;
    }

    private static boolean saysHeight(Header.Entry entry) {
        return Names.key(entry.text()).startsWith("alt");
    }

    private Source settle(List<Header.Entry> rivals) {
        Certainty surest = rivals.stream()
                .map(entry -> matchOf(entry).certainty())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        ColumnSpec column = matchOf(rivals.get(0)).column();
        Map<Part, Header.Entry> parts = new EnumMap<>(Part.class);
        boolean usable = true;
        for (Header.Entry entry : rivals) {
            HeaderMatch match = matchOf(entry);
            Header.Entry earlier = match.certainty() == surest ? parts.putIfAbsent(match.part(), entry) : null;
            if (match.certainty() != surest || (earlier != null && column.kind() == ColumnKind.ID)) {
                remarks.note(
                        entry.cell(),
                        Phrase.of(
                                "Se ignoró {0}: «{1}» se tomó de otro lugar.",
                                "{0} was ignored: «{1}» was taken from elsewhere.",
                                Names.quote(entry.text()),
                                column.name()));
            } else if (earlier != null) {
                usable = false;
                remarks.problem(
                        entry.cell(),
                        Phrase.of(
                                "«{0}» está aquí y en {1}. Deje uno solo.",
                                "«{0}» is here and in {1}. Keep only one.", column.name(), earlier.cell()));
            } else if (!match.badUnit().isEmpty()) {
                usable = false;
                remarks.problem(
                        entry.cell(),
                        Phrase.of(
                                "{0} no es una unidad de «{1}». Use, por ejemplo, {2}.",
                                "{0} is not a unit of «{1}». Use, for example, {2}.",
                                Names.quote(match.badUnit()),
                                column.name(),
                                column.unit().label()));
            } else {
                understood(entry, match);
            }
        }
        return new Source(column, parts, usable);
    }

    private void understood(Header.Entry entry, HeaderMatch match) {
        Unit unit = match.unit();
        Phrase meaning = unit == null
                ? match.column().name()
                : Phrase.of("{0} ({1})", "{0} ({1})", match.column().name(), unit.label());
        remarks.understood(entry.cell(), entry.text(), names.sheet().spec(), match.column(), meaning);
        if (match.certainty() == Certainty.ASSUMED) {
            remarks.note(
                    entry.cell(),
                    Phrase.of(
                            "{0} se tomó como «{1}», que es lo que usa este reglamento.",
                            "{0} was taken as «{1}», which is what this regulation uses.",
                            Names.quote(entry.text()),
                            match.column().name()));
        }
    }
}
