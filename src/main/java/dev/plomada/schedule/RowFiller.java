package dev.plomada.schedule;

import dev.plomada.model.Bars;
import dev.plomada.model.Gap;
import dev.plomada.schema.Choice;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.SheetSpec;
import dev.plomada.schema.Unit;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.CellRef;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts what cells say into the rows of one sheet, and settles what one column implies for another. */
final class RowFiller {
    private final SheetMapping names;
    private final SheetSpec sheet;
    private final Context context;
    private final List<CellReader> sharers = new ArrayList<>();
    private final List<Spill> spills = new ArrayList<>();

    private record Spill(ColumnSpec source, List<Bars> values) {}

    RowFiller(SheetMapping names, Context context) {
        this.names = names;
        this.sheet = names.sheet().spec();
        this.context = context;
        sheet.columns().values().stream()
                .filter(column -> !column.hasOwnCell())
                .forEach(column -> sharers.add(reader(column, null)));
    }

    CellReader reader(ColumnSpec column, @Nullable Unit unit) {
        return new CellReader(column, unit, names, context.barNumbers());
    }

    void put(RowData row, CellReader reader, Cell cell) {
        ColumnSpec column = reader.column();
        CellReader.Result result = reader.read(cell);
        row.set(column, result.content());
        Phrase remark = result.remark();
        if (remark != null && result.content() == Gap.Kind.UNREADABLE) {
            context.remarks().problem(row.cell(column), remark);
        } else if (remark != null) {
            context.remarks().note(row.cell(column), remark);
        }
        if (!result.further().isEmpty()) {
            spills.add(new Spill(column, result.further()));
        }
        for (int i = 0; i < sharers.size(); i++) {
            CellReader sharer = sharers.get(i);
            if (sharer.column().cellRules().sharesCell().equals(column.key())) {
                Object content = sharer.read(cell).content();
                row.set(sharer.column(), content);
                if (content != Gap.Kind.BLANK) {
                    row.move(sharer.column(), row.cell(column));
                }
            }
        }
    }

    /** Called once every cell of the row has been put. */
    void finish(RowData row) {
        spills.forEach(spill -> spill(row, spill));
        spills.clear();
        for (ColumnSpec column : sheet.columns().values()) {
            if (column.kind().isReinforcement() && row.lacks(column) && callsForNone(row, column)) {
                row.set(column, Bars.NONE);
            }
            if (column.topic() != null && !row.lacks(column)) {
                context.topics().add(column.topic());
            }
        }
        if (sheet.topic() != null) {
            context.topics().add(sheet.topic());
        }
    }

    private void spill(RowData row, Spill spill) {
        CellRef cell = row.cell(spill.source());
        ColumnSpec column = spill.source();
        for (Bars bars : spill.values()) {
            ColumnSpec next = sheet.columns().get(column.cellRules().spillsTo());
            if (next == null) {
                context.remarks()
                        .note(
                                cell,
                                Phrase.of(
                                        "Se tomó solo la armadura del tramo; el resto no tiene columna en esta hoja.",
                                        "Only the bars of the main length were taken; the rest has no column in this sheet."));
                return;
            }
            if (row.lacks(next)) {
                row.set(next, bars);
                row.move(next, cell);
            } else if (row.content(next) instanceof Bars other && !other.equals(bars)) {
                row.set(next, Gap.Kind.UNREADABLE);
                context.remarks()
                        .problem(
                                row.cell(next),
                                Phrase.of(
                                        "Contradice los estribos escritos en {0}.",
                                        "It contradicts the stirrups written in {0}.", cell));
            }
            column = next;
        }
    }

    private boolean callsForNone(RowData row, ColumnSpec column) {
        for (Map.Entry<String, List<String>> when :
                column.cellRules().noneWhen().entrySet()) {
            if (row.content(sheet.column(when.getKey())) instanceof Choice choice
                    && when.getValue().contains(choice.key())) {
                return true;
            }
        }
        ColumnSpec alternative = sheet.columns().get(column.cellRules().noneIfFilled());
        return alternative != null && row.content(alternative) instanceof Bars bars && !bars.isNone();
    }
}
