package dev.plomada.authoring;

import dev.plomada.schedule.ScheduleReader;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.SheetSpec;
import dev.plomada.sheet.Book;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.Grid;
import dev.plomada.sheet.GridRow;
import dev.plomada.text.Names;
import dev.plomada.yaml.Defects;
import dev.plomada.yaml.YamlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A schedule written in YAML, as the cases have it: the rows of each sheet, with what would be typed in each cell. */
public final class Draft {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final ScheduleReader reader;
    private final Map<String, List<Map<String, String>>> rows = new LinkedHashMap<>();

    public Draft(ScheduleReader reader) {
        this.reader = reader;
    }

    /** By sheet key, each row a map from column key to text. */
    public Map<String, List<Map<String, String>>> rows() {
        return rows;
    }

    /** Applies a node's {@code remove}, {@code add} and {@code set}, in that order. */
    public Draft change(YamlNode node) {
        node.get("remove").list().forEach(this::remove);
        add(node.get("add"));
        node.get("set").map().forEach(this::set);
        return this;
    }

    /** Adds rows by sheet. A row with {@code like} starts as a copy of the row with that ID. */
    public Draft add(YamlNode sheets) {
        sheets.map().forEach((name, added) -> {
            SheetSpec sheet = sheet(name)
                    .orElseThrow(
                            () -> added.error("no hay una hoja {0}.", "there is no sheet {0}.", Names.quote(name)));
            for (YamlNode row : added.list()) {
                List<Map<String, String>> own = rowsOf(sheet);
                Map<String, String> cells = sheet.isForm() ? own.get(0) : new LinkedHashMap<>();
                if (row.has("like")) {
                    cells.putAll(own.stream()
                            .filter(earlier -> hasId(earlier, row.get("like").text()))
                            .findFirst()
                            .orElseThrow(() -> unknownId(row, row.get("like").text())));
                }
                row.map().forEach((column, value) -> put(sheet, cells, column, value));
                if (!sheet.isForm()) {
                    own.add(cells);
                }
            }
        });
        return this;
    }

    /** The target is "ID.column" for the rows with that ID, or "sheet.column" for every row of a sheet. */
    private void set(String target, YamlNode value) {
        for (int dot = target.indexOf('.'); dot > 0; dot = target.indexOf('.', dot + 1)) {
            String owner = target.substring(0, dot);
            boolean found = false;
            for (String key : List.copyOf(rows.keySet())) {
                SheetSpec sheet = sheet(key).orElseThrow();
                for (Map<String, String> row :
                        rowsOf(sheet).stream().filter(row -> hasId(row, owner)).toList()) {
                    put(sheet, row, target.substring(dot + 1), value);
                    found = true;
                }
            }
            Optional<SheetSpec> whole = found ? Optional.empty() : sheet(owner);
            for (Map<String, String> row : whole.map(this::rowsOf).orElse(List.of())) {
                put(whole.orElseThrow(), row, target.substring(dot + 1), value);
                found = true;
            }
            if (found) {
                return;
            }
        }
        throw value.error(
                "{0} no es «ID.columna» ni «hoja.columna» de esta planilla.",
                "{0} is neither «ID.column» nor «sheet.column» of this schedule.", Names.quote(target));
    }

    private void remove(YamlNode name) {
        boolean removed = false;
        for (List<Map<String, String>> own : rows.values()) {
            removed |= own.removeIf(row -> hasId(row, name.text()));
        }
        if (!removed
                && sheet(name.text()).map(sheet -> rows.remove(sheet.key())).isEmpty()) {
            throw unknownId(name, name.text());
        }
    }

    private void put(SheetSpec sheet, Map<String, String> row, String name, YamlNode value) {
        if (!name.equals("like")) {
            ColumnSpec column = reader.column(sheet, name)
                    .orElseThrow(() -> value.error(
                            "{0} no tiene la columna {1}.{2}",
                            "{0} has no column {1}.{2}",
                            sheet.name(),
                            Names.quote(name),
                            Names.suggestion(name, sheet.columns().keySet())));
            row.put(column.key(), value.text());
        }
    }

    /** As a workbook with the template's headers, for the columns that any row names. */
    public Book toBook(String name) {
        List<Grid> grids = new ArrayList<>();
        rows.forEach((key, own) -> {
            SheetSpec sheet = sheet(key).orElseThrow();
            List<ColumnSpec> columns = sheet.typedColumns().stream()
                    .filter(column -> own.stream().anyMatch(row -> row.containsKey(column.key())))
                    .toList();
            List<GridRow> lines = new ArrayList<>();
            if (sheet.isForm()) {
                columns.forEach(column ->
                        addLine(lines, Arrays.asList(Cell.ofText(column.header().es()), cell(column, own.get(0)))));
            } else if (!own.isEmpty()) {
                addLine(
                        lines,
                        columns.stream()
                                .<@Nullable Cell>map(
                                        column -> Cell.ofText(column.header().es()))
                                .toList());
                own.forEach(row -> addLine(
                        lines,
                        columns.stream()
                                .<@Nullable Cell>map(column -> cell(column, row))
                                .toList()));
            }
            grids.add(new Grid(sheet.name().es(), lines, List.of(), false));
        });
        return new Book(name, "", grids, List.of());
    }

    private static void addLine(List<GridRow> lines, List<@Nullable Cell> cells) {
        lines.add(new GridRow(lines.size(), cells.toArray(new Cell[0]), false));
    }

    private static @Nullable Cell cell(ColumnSpec column, Map<String, String> row) {
        String typed = row.getOrDefault(column.key(), "");
        return typed.isEmpty()
                ? null
                : column.kind().isNumber() && NUMBER.matcher(typed).matches()
                        ? Cell.ofNumber(Double.parseDouble(typed))
                        : Cell.ofText(typed);
    }

    private List<Map<String, String>> rowsOf(SheetSpec sheet) {
        return rows.computeIfAbsent(
                sheet.key(), key -> new ArrayList<>(sheet.isForm() ? List.of(new LinkedHashMap<>()) : List.of()));
    }

    private Optional<SheetSpec> sheet(String name) {
        return reader.sheet(name);
    }

    private static boolean hasId(Map<String, String> row, String id) {
        return id.equals(row.get(SheetSpec.ID));
    }

    private static Defects unknownId(YamlNode place, String id) {
        return place.error("ninguna fila tiene el ID {0}.", "no row has the ID {0}.", Names.quote(id));
    }
}
