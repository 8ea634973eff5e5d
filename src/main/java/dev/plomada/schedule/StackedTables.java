package dev.plomada.schedule;

import dev.plomada.schedule.HeaderMatch.Part;
import dev.plomada.schedule.SheetMatcher.Matched;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.CellRef;
import dev.plomada.sheet.Grid;
import dev.plomada.sheet.GridRow;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Cuts a sheet where a table of another kind begins, so that beams typed under columns are not read as columns. */
final class StackedTables {
    private static final int NAMES_OF_A_HEADER = 3;

    private final List<SheetMapping> kinds;
    private final SheetNames names;
    private final Remarks remarks;

    StackedTables(List<SheetMapping> kinds, SheetNames names, Remarks remarks) {
        this.kinds = kinds;
        this.names = names;
        this.remarks = remarks;
    }

    List<Matched> split(Matched sheet) {
        Grid grid = sheet.grid();
        SheetMapping kind = sheet.names();
        Optional<Header> first = kind.sheet().spec().isForm() ? Optional.empty() : HeaderFinder.find(grid, kind, 0);
        if (first.isEmpty()) {
            return List.of(sheet);
        }
        List<Matched> tables = new ArrayList<>();
        // A header that only comes again starts no new kind, whatever other sheets have such columns.
        Set<String> seen = new HashSet<>();
        grid.rows().subList(0, first.get().end()).forEach(row -> seen.addAll(words(row)));
        int start = 0;
        for (int at = first.get().end() + 1; at < grid.rows().size(); at++) {
            GridRow row = grid.rows().get(at);
            List<String> headers = words(row);
            if (headers.size() < NAMES_OF_A_HEADER || seen.containsAll(headers)) {
                continue;
            }
            List<String> above = words(grid.rows().get(at - 1));
            List<HeaderNames> titled = above.size() == 1 ? names.resembling(above.get(0)) : List.of();
            List<SheetMapping> better = better(headers, kind, titled);
            if (better.size() == 1) {
                int cut = titled.isEmpty() ? at : at - 1;
                tables.add(part(grid, start, cut, kind));
                start = cut;
                seen.clear();
                seen.addAll(headers);
                kind = better.get(0);
                remarks.note(
                        new CellRef(grid.name(), row.index(), 0),
                        Phrase.of(
                                "La tabla que empieza aquí se leyó como «{0}».",
                                "The table that starts here was read as «{0}».",
                                kind.sheet().spec().name()));
            }
        }
        tables.add(part(grid, start, grid.rows().size(), kind));
        return tables;
    }

    /** The kinds that know most of the headers, and more than the current one. The title settles a draw. */
    private List<SheetMapping> better(List<String> headers, SheetMapping current, List<HeaderNames> titled) {
        int most = kinds.stream().mapToInt(kind -> known(headers, kind)).max().orElse(0);
        if (most < NAMES_OF_A_HEADER || 2 * most <= headers.size() || most <= known(headers, current)) {
            return List.of();
        }
        List<SheetMapping> best =
                kinds.stream().filter(kind -> known(headers, kind) == most).toList();
        return best.size() == 1
                ? best
                : best.stream().filter(kind -> titled.contains(kind.sheet())).toList();
    }

    private static int known(List<String> headers, SheetMapping kind) {
        return (int) headers.stream()
                .flatMap(header -> kind.match(header).stream())
                .filter(match -> match.part() == Part.WHOLE)
                .map(match -> match.column().key())
                .distinct()
                .count();
    }

    /** The texts of a row; none if it has a figure, as a row of data does. */
    private static List<String> words(GridRow row) {
        List<String> words = new ArrayList<>();
        for (int column = 0; column < row.width(); column++) {
            Cell cell = row.cell(column);
            if (cell != null) {
                String text = cell.text();
                if (cell.kind() != Cell.Kind.TEXT
                        || Character.isDigit(text.charAt(0))
                        || (words.isEmpty() && Character.isDigit(text.charAt(text.length() - 1)))) {
                    return List.of();
                }
                words.add(text);
            }
        }
        return words;
    }

    private static Matched part(Grid grid, int from, int to, SheetMapping kind) {
        return new Matched(new Grid(grid.name(), grid.rows().subList(from, to), grid.merges(), grid.hidden()), kind);
    }
}
