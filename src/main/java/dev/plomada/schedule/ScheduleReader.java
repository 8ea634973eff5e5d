package dev.plomada.schedule;

import dev.plomada.model.Element;
import dev.plomada.model.Project;
import dev.plomada.model.Schedule;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Schema;
import dev.plomada.schema.SheetSpec;
import dev.plomada.schema.UnitSystem;
import dev.plomada.sheet.Book;
import dev.plomada.sheet.CellRef;
import dev.plomada.sheet.Grid;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads workbooks into facts under one schema. One reader serves any number of threads. */
public final class ScheduleReader {
    private final Schema schema;
    private final UnitSystem units;
    private final boolean barNumbers;
    private final SheetNames names;

    /** With {@code barNumbers}, #4 is a bar size and not a mesh. */
    public ScheduleReader(Schema schema, UnitSystem units, boolean barNumbers) {
        this.schema = schema;
        this.units = units;
        this.barNumbers = barNumbers;
        this.names = new SheetNames(schema);
    }

    /** Whether a sheet or a file of this name holds the project's own data. */
    public boolean isProjectSheet(String name) {
        return names.exactly(name).filter(sheet -> sheet.spec().isForm()).isPresent();
    }

    /** The sheet that goes by this name or key. */
    public Optional<SheetSpec> sheet(String name) {
        return names.exactly(name).map(HeaderNames::spec);
    }

    /** The column of a sheet that goes by this name or key. */
    public Optional<ColumnSpec> column(SheetSpec sheet, String name) {
        return Optional.ofNullable(sheet.columns().get(name))
                .or(() -> names.exactly(sheet.name().es())
                        .flatMap(headers -> headers.match(name))
                        .filter(match -> match.part() == HeaderMatch.Part.WHOLE
                                && match.badUnit().isEmpty()
                                && (match.unit() == null
                                        || match.unit().equals(match.column().unit())))
                        .map(HeaderMatch::column));
    }

    /** Whether any sheet of the workbook is one of a schedule. */
    public boolean recognises(Book book, Mapping mapping) {
        return !new SheetMatcher(names, mapping.resolve(names, false), new Remarks())
                .match(book)
                .isEmpty();
    }

    /** Reads the project sheet alone, to learn which regulation applies. */
    public Reading readProject(Book book, Mapping mapping) {
        return read(book, mapping, false);
    }

    /** Throws {@link Defects} if the mapping names something that the schema lacks. */
    public Reading read(Book book, Mapping mapping) {
        return read(book, mapping, true);
    }

    private Reading read(Book book, Mapping mapping, boolean whole) {
        Context context = new Context(barNumbers);
        book.problems().forEach(problem -> context.remarks().problem(null, problem));
        SheetMatcher matcher = new SheetMatcher(names, mapping.resolve(names, whole), context.remarks());
        Map<String, List<RowData>> rows = new LinkedHashMap<>();
        schema.sheets().forEach(sheet -> rows.put(sheet.key(), new ArrayList<>()));
        List<SheetMatcher.Matched> forms = new ArrayList<>();
        for (SheetMatcher.Matched sheet : matcher.match(book)) {
            SheetSpec spec = sheet.names().sheet().spec();
            if (spec.isForm()) {
                forms.add(sheet);
            } else if (whole) {
                Objects.requireNonNull(rows.get(spec.key())).addAll(readTable(sheet, context));
            }
        }
        RowData project = readForm(forms, matcher, context);
        rows.put(SheetSpec.PROJECT, List.of(project));
        Map<String, List<Element>> elements = new LinkedHashMap<>();
        rows.forEach((key, ofSheet) -> elements.put(key, publish(ofSheet, project)));
        new Linker(schema, rows, context).link();
        return context.remarks().finish(new Schedule(schema, (Project) project.element(), elements), context.topics());
    }

    private List<Element> publish(List<RowData> rows, RowData project) {
        List<Element> elements = new ArrayList<>(rows.size());
        for (RowData row : rows) {
            row.publish(elements.size(), units);
            elements.add(row.element());
            if (!row.sheet().isForm()) {
                project.join(row.sheet().group(), row.element());
            }
        }
        return elements;
    }

    private RowData readForm(List<SheetMatcher.Matched> sheets, SheetMatcher matcher, Context context) {
        HeaderNames project = names.exactly(SheetSpec.PROJECT).orElseThrow();
        FormReader best = new FormReader(
                new Grid(project.spec().name().es(), List.of(), List.of(), false), matcher.mappingOf(project));
        String read = null;
        for (SheetMatcher.Matched sheet : sheets) {
            FormReader form = new FormReader(sheet.grid(), sheet.names());
            if (read == null || form.known() > best.known()) {
                best = form;
                read = sheet.grid().name();
            }
        }
        for (SheetMatcher.Matched sheet : sheets) {
            if (read != null && !sheet.grid().name().equals(read)) {
                context.remarks()
                        .note(
                                new CellRef(sheet.grid().name(), 0, 0),
                                Phrase.of(
                                        "Se ignoró esta hoja: los datos de la obra se tomaron de {0}.",
                                        "This sheet was ignored: the project's data was taken from {0}.",
                                        Names.quote(read)));
            }
        }
        return best.read(context);
    }

    private static List<RowData> readTable(SheetMatcher.Matched sheet, Context context) {
        Grid grid = sheet.grid();
        CellRef corner = new CellRef(grid.name(), 0, 0);
        Optional<Header> header = HeaderFinder.find(grid, sheet.names(), 0);
        if (header.isEmpty() && !grid.rows().isEmpty()) {
            Phrase expected = Phrase.join(
                    ", ",
                    sheet.names().sheet().spec().typedColumns().stream()
                            .limit(4)
                            .map(ColumnSpec::header)
                            .toList());
            context.remarks()
                    .problem(
                            corner,
                            Phrase.of(
                                    "No se encontraron los encabezados de la hoja ({0}…), y no se verificó.",
                                    "The sheet's headers ({0}…) were not found, and it was not checked.", expected));
        }
        if (header.isPresent() && grid.hidden()) {
            context.remarks()
                    .note(
                            corner,
                            Phrase.of(
                                    "La hoja está oculta, y se verificó igual.",
                                    "The sheet is hidden, and was checked all the same."));
        }
        return header.map(found -> TableReader.read(grid, sheet.names(), found, context))
                .orElse(List.of());
    }
}
