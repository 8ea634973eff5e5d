package dev.plomada.schedule;

import dev.plomada.model.Schedule;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.SheetSpec;
import dev.plomada.schema.Topic;
import dev.plomada.sheet.CellRef;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the problems and notes of one reading. A note that recurs down a column is said once. */
final class Remarks {
    private record Recurring(String sheet, int column, Phrase message) {}

    private final List<Remark> problems = new ArrayList<>();
    private final List<Remark> notes = new ArrayList<>();
    private final List<ColumnReading> columns = new ArrayList<>();
    private final Map<Recurring, Integer> recurrences = new HashMap<>();

    void problem(@Nullable CellRef cell, Phrase message) {
        problems.add(new Remark(cell, message));
    }

    void note(@Nullable CellRef cell, Phrase message) {
        if (recurrences.merge(key(cell, message), 1, Integer::sum) == 1) {
            notes.add(new Remark(cell, message));
        }
    }

    void understood(CellRef cell, String header, SheetSpec sheet, ColumnSpec column, Phrase meaning) {
        columns.add(new ColumnReading(cell, header, sheet, column, meaning));
    }

    Reading finish(Schedule schedule, Set<Topic> topics) {
        return new Reading(
                schedule, problems, notes.stream().map(this::withCount).toList(), columns, topics);
    }

    private Remark withCount(Remark note) {
        int more = recurrences.getOrDefault(key(note.cell(), note.message()), 1) - 1;
        return more == 0 || note.cell() == null
                ? note
                : new Remark(
                        note.cell(),
                        Phrase.of(
                                "{0} Lo mismo en {1} más de esta columna.",
                                "{0} Likewise in {1} more of this column.", note.message(), more));
    }

    private static Recurring key(@Nullable CellRef cell, Phrase message) {
        return cell == null ? new Recurring("", 0, message) : new Recurring(cell.sheet(), cell.column(), message);
    }
}
