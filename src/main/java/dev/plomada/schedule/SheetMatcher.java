package dev.plomada.schedule;

import dev.plomada.sheet.Book;
import dev.plomada.sheet.CellRef;
import dev.plomada.sheet.Grid;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Decides what each sheet of a workbook is: by the mapping, by its name, or failing those by its headers. */
final class SheetMatcher {
    /** How many headers make an unnamed sheet a known one. */
    private static final int CONVINCING = 3;

    private static final Set<String> OWN_SHEETS =
            Set.of("ayuda", "help", "listas", "lists", "observacionesplomada", "plomadafindings");

    record Matched(Grid grid, SheetMapping names) {}

    private final SheetNames names;
    private final Map<String, SheetMapping> mapped;
    private final Remarks remarks;

    SheetMatcher(SheetNames names, Map<String, SheetMapping> mapped, Remarks remarks) {
        this.names = names;
        this.mapped = mapped;
        this.remarks = remarks;
    }

    List<Matched> match(Book book) {
        Map<Integer, Matched> found = new TreeMap<>();
        List<Integer> unnamed = new ArrayList<>();
        for (int i = 0; i < book.sheets().size(); i++) {
            Grid grid = book.sheets().get(i);
            Optional<SheetMapping> named = Optional.ofNullable(mapped.get(Names.key(grid.name())))
                    .or(() -> names.exactly(grid.name()).map(this::mappingOf));
            if (named.isPresent()) {
                found.put(i, new Matched(grid, named.get()));
            } else if (!grid.rows().isEmpty() && !OWN_SHEETS.contains(Names.key(grid.name()))) {
                unnamed.add(i);
            }
        }
        Set<String> taken = found.values().stream()
                .filter(sheet -> sheet.grid().rows().size() > 1)
                .map(sheet -> sheet.names().sheet().spec().key())
                .collect(Collectors.toSet());
        for (int i : unnamed) {
            Grid grid = book.sheets().get(i);
            guess(grid, taken).ifPresent(sheet -> found.put(i, new Matched(grid, sheet)));
        }
        StackedTables stacked = new StackedTables(
                names.all().stream()
                        .filter(sheet -> !sheet.spec().isForm())
                        .map(this::mappingOf)
                        .toList(),
                names,
                remarks);
        return found.values().stream()
                .flatMap(sheet -> stacked.split(sheet).stream())
                .toList();
    }

    /** The mapping that goes by the format's own name for a sheet, which also serves when the workbook lacks it. */
    SheetMapping mappingOf(HeaderNames sheet) {
        Phrase name = sheet.spec().name();
        return mapped.getOrDefault(
                Names.key(name.es()), mapped.getOrDefault(Names.key(name.en()), SheetMapping.none(sheet)));
    }

    private Optional<SheetMapping> guess(Grid grid, Set<String> taken) {
        List<HeaderNames> resembled = names.resembling(grid.name());
        List<HeaderNames> best = best(grid, resembled, 2);
        boolean byName = best.size() == 1;
        best = byName ? best : best(grid, names.all(), CONVINCING);
        CellRef corner = new CellRef(grid.name(), 0, 0);
        String quoted = Names.quote(grid.name());
        if (best.size() == 1
                && ((byName && !best.get(0).spec().isForm())
                        || !taken.contains(best.get(0).spec().key()))) {
            remarks.note(
                    corner,
                    Phrase.of(
                            "La hoja {0} se leyó como «{1}».",
                            "Sheet {0} was read as «{1}».",
                            quoted,
                            best.get(0).spec().name()));
            return Optional.of(mappingOf(best.get(0)));
        }
        if (!best.isEmpty() && best.stream().anyMatch(sheet -> known(grid, sheet) >= 2 * CONVINCING)) {
            // Rows that look this much like elements must not go unchecked under a green verdict.
            remarks.problem(
                    corner,
                    Phrase.of(
                            "La hoja {0} parece de «{1}» y no se leyó. Ponga esa palabra en su nombre, o quítela del libro.",
                            "Sheet {0} looks like «{1}» and was not read. Put that word in its name, or take it out of the workbook.",
                            quoted,
                            Phrase.join(
                                    " / ",
                                    best.stream()
                                            .map(sheet -> sheet.spec().name())
                                            .toList())));
        } else {
            remarks.note(
                    corner,
                    Phrase.of(
                            "Se ignoró la hoja {0}.{1}",
                            "Sheet {0} was ignored.{1}", quoted, names.suggestion(grid.name())));
        }
        return Optional.empty();
    }

    private List<HeaderNames> best(Grid grid, List<HeaderNames> candidates, int least) {
        List<HeaderNames> best = new ArrayList<>();
        int most = least;
        for (HeaderNames candidate : candidates) {
            int known = known(grid, candidate);
            if (known > most) {
                best.clear();
                most = known;
            }
            if (known == most) {
                best.add(candidate);
            }
        }
        return best;
    }

    /** How many of the grid's headers the sheet knows; none if they are not most of them. */
    private int known(Grid grid, HeaderNames sheet) {
        if (sheet.spec().isForm()) {
            return new FormReader(grid, mappingOf(sheet)).known();
        }
        return HeaderFinder.find(grid, mappingOf(sheet), 0)
                .filter(header -> 2 * header.known() >= header.entries().size())
                .map(header -> header.known()
                        - (int) header.entries().stream()
                                .filter(Sources::takesHeightForSide)
                                .count())
                .orElse(0);
    }
}
