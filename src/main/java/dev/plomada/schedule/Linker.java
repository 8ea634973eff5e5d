package dev.plomada.schedule;

import dev.plomada.model.Element;
import dev.plomada.model.Gap;
import dev.plomada.model.Unknown;
import dev.plomada.schedule.notation.IdNotation;
import dev.plomada.schema.Choice;
import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Schema;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns the IDs that rows quote into the rows they name, and reports IDs that repeat or name nothing. */
final class Linker {
    private final Schema schema;
    private final Map<String, List<RowData>> rows;
    private final Context context;
    private final Map<String, IdIndex> indexes = new LinkedHashMap<>();

    Linker(Schema schema, Map<String, List<RowData>> rows, Context context) {
        this.schema = schema;
        this.rows = rows;
        this.context = context;
        for (SheetSpec sheet : schema.sheets()) {
            if (sheet.columns().containsKey(SheetSpec.ID)) {
                indexes.put(sheet.key(), new IdIndex(sheet, rowsOf(sheet)));
            }
        }
    }

    void link() {
        // Levels come first: they are what tells apart walls with one mark.
        linkColumns(false);
        linkColumns(true);
        indexes.forEach((key, index) -> checkIds(schema.sheet(key), index));
        checkLevelOrder();
    }

    /** Rules count the storeys above a wall by this order, so levels listed from the top down would understate them. */
    private void checkLevelOrder() {
        int highest = Integer.MIN_VALUE;
        for (RowData row : rowsOf(schema.sheet(SheetSpec.LEVEL))) {
            int rank = IdNotation.storeyRank(row.element().name()).orElse(highest);
            if (rank < highest && !row.element().name().startsWith("#")) {
                context.remarks()
                        .problem(
                                row.cell(),
                                Phrase.of(
                                        "{0} parece estar debajo del nivel anterior. Ordene los niveles del más bajo al más alto.",
                                        "{0} seems to lie below the level before it. List the levels from the lowest to the highest.",
                                        Names.quote(row.element().name())));
            }
            highest = Math.max(highest, rank);
        }
    }

    private List<RowData> rowsOf(SheetSpec sheet) {
        return rows.getOrDefault(sheet.key(), List.of());
    }

    private void linkColumns(boolean toRepeatingIds) {
        for (SheetSpec sheet : schema.sheets()) {
            for (ColumnSpec column : sheet.columns().values()) {
                boolean repeating = column.link().sheets().stream()
                        .anyMatch(key -> !schema.sheet(key).repeatsAcross().isEmpty());
                if (column.kind() == ColumnKind.REFERENCE && repeating == toRepeatingIds) {
                    Map<String, List<RowData>> found = new HashMap<>();
                    rowsOf(sheet).forEach(row -> link(row, column, found));
                }
            }
        }
    }

    private void link(RowData row, ColumnSpec column, Map<String, List<RowData>> found) {
        if (row.content(column) instanceof String id) {
            try {
                RowData target =
                        choose(row, column, id, found.computeIfAbsent(id, quoted -> candidates(column, quoted)));
                row.set(column, target.element());
                target.join(column.link().back(), row.element());
                return;
            } catch (UserError problem) {
                row.set(column, Gap.Kind.UNREADABLE);
                context.remarks().problem(row.cell(column), problem.phrase());
            }
        }
        if (row.element().get(column.key()) instanceof Unknown<?> unknown
                && !unknown.gaps().get(0).isLeftOut()) {
            for (String target : column.link().sheets()) {
                context.doubtsOf(target).merge(column.link().back(), unknown, Unknown::and);
            }
        }
    }

    private List<RowData> candidates(ColumnSpec column, String id) {
        List<IdIndex> targets = column.link().sheets().stream()
                .map(key -> Objects.requireNonNull(indexes.get(key)))
                .toList();
        List<RowData> exact =
                targets.stream().flatMap(index -> index.exactly(id).stream()).toList();
        return exact.isEmpty()
                ? targets.stream().flatMap(index -> index.loosely(id).stream()).toList()
                : exact;
    }

    private RowData choose(RowData row, ColumnSpec column, String id, List<RowData> named) {
        if (named.isEmpty()) {
            Phrase sheets = Phrase.join(
                    ", ",
                    column.link().sheets().stream()
                            .map(key -> schema.sheet(key).name())
                            .toList());
            throw new UserError("{0} no figura en {1}.", "{0} is not in {1}.", Names.quote(id), sheets);
        }
        List<RowData> fitting = new ArrayList<>(named);
        fitting.removeIf(target -> areApart(row, target));
        if (fitting.isEmpty()) {
            throw new UserError("{0} no figura en ese nivel.", "{0} is not on that level.", Names.quote(id));
        }
        if (fitting.size() > 1) {
            throw new UserError(
                    "{0} puede ser {1} o {2}. Indique el nivel o use marcas distintas.",
                    "{0} could be {1} or {2}. Give the level or use different marks.",
                    Names.quote(id),
                    fitting.get(0).cell(),
                    fitting.get(1).cell());
        }
        RowData target = fitting.get(0);
        column.link().where().forEach((key, wanted) -> {
            ColumnSpec told = target.sheet().columns().get(key);
            if (told != null
                    && target.content(told) instanceof Choice choice
                    && !choice.key().equals(wanted)) {
                throw new UserError(
                        "{0} figura como {1} en {2}, y no sirve como «{3}».",
                        "{0} is a {1} in {2}, and will not do as «{3}».",
                        Names.quote(id),
                        choice.label(),
                        target.cell(told),
                        column.name());
            }
        });
        return target;
    }

    /** Whether both rows say their level, and the levels differ. */
    private static boolean areApart(RowData row, RowData target) {
        String key = target.sheet().repeatsAcross();
        ColumnSpec own = row.sheet().columns().get(key);
        return own != null
                && row.content(own) instanceof Element level
                && target.content(target.sheet().column(key)) instanceof Element other
                && !level.equals(other);
    }

    private void checkIds(SheetSpec sheet, IdIndex index) {
        ColumnSpec id = sheet.column(SheetSpec.ID);
        for (RowData row : rowsOf(sheet)) {
            if (row.lacks(id)) {
                context.remarks()
                        .problem(
                                row.cell(id), Phrase.of("La fila no tiene «{0}».", "The row has no «{0}».", id.name()));
            }
        }
        ColumnSpec across = sheet.columns().get(sheet.repeatsAcross());
        for (List<RowData> namesakes : index.namesakes()) {
            Map<Object, RowData> seen = new HashMap<>();
            for (RowData row : namesakes.size() > 1 ? namesakes : List.<RowData>of()) {
                RowData earlier = seen.putIfAbsent(across == null ? "" : row.content(across), row);
                if (earlier != null) {
                    context.remarks()
                            .problem(
                                    row.cell(id),
                                    Phrase.of(
                                            "{0} ya está en {1}.",
                                            "{0} is already in {1}.",
                                            Names.quote(row.element().name()),
                                            earlier.cell(id)));
                }
            }
        }
    }
}
