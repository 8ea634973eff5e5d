package dev.plomada.schedule;

import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.SheetSpec;
import dev.plomada.sheet.Cell;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values that a mapping states for columns that a sheet lacks. */
final class Constants {
    private final Map<CellReader, Cell> values = new LinkedHashMap<>();

    Constants(SheetMapping names, List<Sources.Source> sources, RowFiller filler, Remarks remarks) {
        SheetSpec sheet = names.sheet().spec();
        names.constants().forEach((key, constant) -> {
            ColumnSpec column = sheet.column(key);
            if (sources.stream().noneMatch(source -> source.column().key().equals(key))) {
                values.put(filler.reader(column, constant.unit()), Cell.ofText(constant.text()));
                Phrase unit = constant.unit() == null
                        ? Phrase.same("")
                        : Phrase.of(" ({0})", " ({0})", constant.unit().label());
                remarks.note(
                        null,
                        Phrase.of(
                                "{0}: «{1}»{3} = {2} según el archivo de equivalencias; la planilla no lo dice.",
                                "{0}: «{1}»{3} = {2} as stated by the mapping; the schedule does not say.",
                                sheet.name(),
                                column.name(),
                                Names.quote(constant.text()),
                                unit));
            }
        });
    }

    void put(RowData row, RowFiller filler) {
        values.forEach((reader, cell) -> filler.put(row, reader, cell));
    }
}
