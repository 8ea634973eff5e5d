package dev.plomada.schedule;

import dev.plomada.schedule.notation.ChoiceNotation;
import dev.plomada.schema.Unit;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.CellRef;
import dev.plomada.sheet.Grid;
import dev.plomada.sheet.GridRow;
import dev.plomada.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a table's header under titles, across merged rows and above a row of units. */
final class HeaderFinder {
    private static final int ROWS_SEARCHED = 60;
    private static final int DEEPEST = 4;
    private static final int WIDEST = 300;
    private static final int CONVINCING = 3;

    private static final Pattern NUMBER = Pattern.compile("[\\d.,]+");

    private final Grid grid;
    private final SheetMapping names;
    private final int from;
    private final MergedCells merged;
    private final List<Line> lines = new ArrayList<>();

    /** A row's texts with merged blocks spread out. A row with numbers is data, and no part of a header. */
    private record Line(int row, List<String> texts, boolean hasNumbers) {
        String at(int column) {
            return column < texts.size() ? texts.get(column) : "";
        }
    }

    private HeaderFinder(Grid grid, SheetMapping names, int from) {
        this.grid = grid;
        this.names = names;
        this.from = from;
        this.merged = new MergedCells(grid);
    }

    /** The rows, from this position on, that name the most columns; the shallowest among equals. */
    static Optional<Header> find(Grid grid, SheetMapping names, int from) {
        return new HeaderFinder(grid, names, from).search();
    }

    private Optional<Header> search() {
        Header best = new Header(0, List.of());
        int rows = Math.min(ROWS_SEARCHED, grid.rows().size() - from);
        for (int last = 0; last < rows && (best.known() < CONVINCING || from + last <= best.end() + 1); last++) {
            lines.add(line(grid.rows().get(from + last)));
            if (!mayEndHeader(lines.get(last))) {
                continue;
            }
            for (int first = last;
                    first >= 0
                            && first > last - DEEPEST
                            && (first == last || !lines.get(first).hasNumbers());
                    first--) {
                Header header = band(lines.subList(first, last + 1), from + last + 1);
                if (first < last && putsUnitUnderName(header, lines.get(last))) {
                    continue;
                }
                boolean asGood = header.known() == best.known();
                if (header.known() > best.known()
                        || (asGood && header.units() > best.units())
                        || (asGood && continuesWithUnits(best, last))) {
                    best = header;
                }
            }
        }
        return best.known() >= Math.min(2, names.sheet().spec().typedColumns().size()) || isLoneId(best)
                ? Optional.of(best)
                : Optional.empty();
    }

    /** "MN" and "N" are units, but under «ID» and «Tipo» they are the first row of data. */
    private static boolean putsUnitUnderName(Header header, Line last) {
        return header.entries().stream().anyMatch(entry -> {
            HeaderMatch match = entry.match();
            String text = last.at(entry.cell().column());
            return match != null
                    && !match.takesUnit()
                    && !match.column().kind().isReinforcement()
                    && entry.cell().row() < last.row()
                    && HeaderText.onlyUnit(text).isPresent();
        });
    }

    private static boolean isLoneId(Header header) {
        return header.entries().size() == 1 && header.known() == 1;
    }

    private boolean continuesWithUnits(Header best, int last) {
        return best.end() == from + last
                && lines.get(last).texts().stream()
                        .allMatch(text -> Names.key(text).isEmpty()
                                || HeaderText.onlyUnit(text).isPresent());
    }

    /** Keeps a row of data from being swallowed: most of a header row's cells are names, parts of names or units. */
    private boolean mayEndHeader(Line line) {
        int filled = 0;
        int telling = 0;
        for (int column = 0; column < line.texts().size(); column++) {
            String text = line.at(column);
            if (!Names.key(text).isEmpty() || text.contains("%")) {
                filled++;
                String above = lines.size() > 1 ? lines.get(lines.size() - 2).at(column) : "";
                boolean names = this.names.match(text).isPresent()
                        || HeaderText.onlyUnit(text).isPresent();
                telling += names || (!above.isEmpty() && !line.hasNumbers() && joinedName(above, text)) ? 1 : 0;
            }
        }
        return (telling >= CONVINCING && !line.hasNumbers()) || (telling > 0 && 2 * telling >= filled);
    }

    private boolean joinedName(String above, String text) {
        return names.match(HeaderText.of(above).name() + " " + text).isPresent();
    }

    private Line line(GridRow row) {
        merged.reach(row.index());
        List<String> texts = new ArrayList<>();
        boolean hasNumbers = false;
        for (int column = 0; column < WIDEST && (column < row.width() || merged.over(column) != null); column++) {
            Cell cell = merged.cell(row, column);
            texts.add(cell == null ? "" : Names.tidy(cell.text()));
            hasNumbers |= cell != null
                    && (cell.kind() != Cell.Kind.TEXT
                            || NUMBER.matcher(texts.get(column)).matches());
        }
        return new Line(row.index(), texts, hasNumbers);
    }

    private Header band(List<Line> band, int end) {
        List<Header.Entry> entries = new ArrayList<>();
        int width = band.stream().mapToInt(line -> line.texts().size()).max().orElse(0);
        for (int column = 0; column < width; column++) {
            List<String> parts = new ArrayList<>();
            int row = -1;
            for (Line line : band) {
                if (!line.at(column).isEmpty() && !parts.contains(line.at(column))) {
                    parts.add(line.at(column));
                    row = row < 0 || HeaderText.onlyUnit(line.at(column)).isEmpty() ? line.row() : row;
                }
            }
            if (!parts.isEmpty()) {
                entries.add(
                        new Header.Entry(new CellRef(grid.name(), row, column), String.join(" ", parts), match(parts)));
            }
        }
        return new Header(end, entries);
    }

    private @Nullable HeaderMatch match(List<String> stacked) {
        List<String> parts = new ArrayList<>(stacked);
        parts.removeIf(ChoiceNotation::isDash);
        HeaderMatch named = matchName(parts);
        String last = parts.size() > 1 ? parts.get(parts.size() - 1) : "";
        Optional<Unit> below = HeaderText.onlyUnit(last);
        HeaderMatch above = below.isEmpty() ? null : matchName(parts.subList(0, parts.size() - 1));
        // "N" and "t" are units, but under a group they may be the names of columns.
        if (above != null && below.isPresent() && (named == null || above.suits(below.get()))) {
            return above.in(below.get());
        }
        if (named == null) {
            return unitNotUnderstood(parts);
        }
        for (String part : parts) {
            Unit unit = HeaderText.of(part).unit();
            if (unit != null && named.unit() == null && named.badUnit().isEmpty() && named.suits(unit)) {
                return named.in(unit);
            }
        }
        return named;
    }

    /** A known name over something else in brackets, such as "[pulg]". */
    private @Nullable HeaderMatch unitNotUnderstood(List<String> parts) {
        return parts.size() < 2
                ? null
                : names.match(parts.get(parts.size() - 2) + " (" + parts.get(parts.size() - 1) + ")")
                        .orElse(null);
    }

    /** Tries all the rows together, then without the upper ones, which may only name a group. */
    private @Nullable HeaderMatch matchName(List<String> parts) {
        for (int first = 0; first < parts.size(); first++) {
            Optional<HeaderMatch> match = names.match(String.join(" ", parts.subList(first, parts.size())));
            if (match.isPresent()) {
                return match.get();
            }
        }
        return null;
    }
}
