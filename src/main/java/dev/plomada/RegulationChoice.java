package dev.plomada;

import dev.plomada.engine.pack.Pack;
import dev.plomada.engine.pack.Packs;
import dev.plomada.model.Project;
import dev.plomada.model.Unknown;
import dev.plomada.schedule.Reading;
import dev.plomada.schedule.Remark;
import dev.plomada.schedule.ScheduleReader;
import dev.plomada.sheet.Book;
import dev.plomada.sheet.CellRef;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which regulation a workbook is checked against: the one asked for, the one it names, or its zone's. */
record RegulationChoice(Packs packs, ScheduleReader reader, Book book, CheckOptions options) {

    /** No regulation could be chosen. The first problem says why. */
    static final class Undecided extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient List<Remark> problems;

        Undecided(List<Remark> problems) {
            super(null, null, false, false);
            this.problems = problems;
        }

        List<Remark> problems() {
            return problems;
        }
    }

    Pack choose(List<Remark> notes) throws Undecided {
        Reading reading = reader.readProject(book, options.mapping());
        Project project = reading.schedule().project();
        Optional<String> named = project.regulation().known();
        CellRef cell = project.cell("regulation");
        if (options.code() != null) {
            Pack asked = packs.named(options.code());
            named.ifPresent(name -> notes.add(new Remark(
                    cell,
                    Phrase.of(
                            "Se aplicó {0}, como se pidió; la planilla dice {1}.",
                            "{0} was applied, as asked; the schedule says {1}.", asked.id(), Names.quote(name)))));
            return asked;
        }
        if (named.isPresent()) {
            try {
                return packs.named(named.get());
            } catch (UserError unknown) {
                throw new Undecided(List.of(new Remark(cell, unknown.phrase())));
            }
        }
        boolean garbled = project.regulation() instanceof Unknown<?> unknown
                && !unknown.gaps().get(0).isLeftOut();
        Optional<Pack> byZone =
                garbled ? Optional.empty() : project.zone().known().flatMap(zone -> packs.forZone(zone.intValue()));
        return byZone.orElseThrow(() -> undecided(reading, cell));
    }

    private Undecided undecided(Reading reading, CellRef cell) {
        if (!reader.recognises(book, options.mapping())) {
            return new Undecided(Stream.concat(Stream.of(Reports.noElements(book)), reading.problems().stream())
                    .toList());
        }
        Remark ask = new Remark(
                cell,
                Phrase.of(
                        "No se sabe qué reglamento aplicar a {0}: complete «Reglamento» o «Zona sísmica» en la hoja Proyecto, o use --code.",
                        "It is not known which regulation applies to {0}: fill in «Regulation» or «Seismic zone» in the Project sheet, or use --code.",
                        Names.quote(book.name())));
        return new Undecided(
                Stream.concat(Stream.of(ask), reading.problems().stream()).toList());
    }
}
