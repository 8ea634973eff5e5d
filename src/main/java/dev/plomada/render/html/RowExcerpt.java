package dev.plomada.render.html;

import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import dev.plomada.review.Cells;
import dev.plomada.schema.SheetSpec;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.CellRef;
import dev.plomada.sheet.GridRow;
import dev.plomada.text.Language;
import dev.plomada.text.Numerals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The part of a spreadsheet row that a finding is about: its first cell, the marked one with its neighbours, and those
 * that went into the check.
 *
 * @param row from one, as the spreadsheet numbers it
 */
public record RowExcerpt(String sheet, int row, List<Entry> entries) {
    private static final int MOST_CELLS = 7;
    private static final int LONGEST_TEXT = 60;
    private static final int DIGITS = 10;

    /** One cell. Its role is {@code marked}, {@code input} or empty. */
    public record Entry(String letter, String header, String text, String role) {}

    static Optional<RowExcerpt> of(Finding finding, Report report, Cells cells) {
        return Cells.parse(finding.cell())
                .flatMap(marked -> cells.row(marked).map(row -> of(finding, report, marked, row)));
    }

    private static RowExcerpt of(Finding finding, Report report, CellRef marked, GridRow row) {
        Set<Integer> inputs = finding.inputs().stream()
                .flatMap(cell -> Cells.parse(cell).stream())
                .filter(cell -> cell.sheet().equals(marked.sheet()) && cell.row() == marked.row())
                .map(CellRef::column)
                .collect(Collectors.toCollection(TreeSet::new));
        int first = 0;
        while (first < marked.column() && row.cell(first) == null) {
            first++;
        }
        Set<Integer> columns = new TreeSet<>(List.of(first, marked.column()));
        inputs.stream().takeWhile(unused -> columns.size() < MOST_CELLS).forEach(columns::add);
        for (int column : List.of(marked.column() - 1, marked.column() + 1)) {
            if (columns.size() < MOST_CELLS && row.cell(column) != null) {
                columns.add(column);
            }
        }
        Map<Integer, String> headers = headers(report, marked);
        List<Entry> entries = columns.stream()
                .map(column -> new Entry(
                        new CellRef("", 0, column).address().replace("1", ""),
                        headers.getOrDefault(column, ""),
                        shown(row.cell(column), report.language()),
                        column == marked.column() ? "marked" : inputs.contains(column) ? "input" : ""))
                .toList();
        return new RowExcerpt(marked.sheet(), marked.row() + 1, entries);
    }

    /** The nearest above the row, since a sheet may have several tables. */
    private static Map<Integer, String> headers(Report report, CellRef marked) {
        Map<Integer, String> headers = new HashMap<>();
        for (Report.ColumnRead read : report.columns()) {
            if (!read.kind().equals(SheetSpec.PROJECT) && read.cell().startsWith(marked.sheet() + "!")) {
                Cells.parse(read.cell())
                        .filter(cell -> cell.row() < marked.row())
                        .ifPresent(cell -> headers.put(cell.column(), read.header()));
            }
        }
        return headers;
    }

    private static String shown(@Nullable Cell cell, Language language) {
        if (cell == null) {
            return "";
        }
        String text = switch (cell.kind()) {
            case NUMBER -> Numerals.format(cell.number(), DIGITS, language);
            case PERCENT -> Numerals.format(cell.number() * 100, DIGITS, language) + " %";
            default -> cell.text();
        };
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
    }
}
