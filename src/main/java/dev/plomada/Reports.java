package dev.plomada;

import dev.plomada.engine.Outcomes;
import dev.plomada.engine.RuleBase;
import dev.plomada.engine.pack.Manifest;
import dev.plomada.engine.pack.Pack;
import dev.plomada.engine.wording.Wording;
import dev.plomada.model.Project;
import dev.plomada.model.Schedule;
import dev.plomada.report.Notice;
import dev.plomada.report.Report;
import dev.plomada.report.Verdict;
import dev.plomada.review.Recheck;
import dev.plomada.schedule.Reading;
import dev.plomada.schedule.Remark;
import dev.plomada.schema.Topic;
import dev.plomada.sheet.Book;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the rules over what was read, and puts the report together. */
final class Reports {
    private Reports() {}

    static Report of(Book book, Reading reading, List<Remark> earlierNotes, RuleBase rules, CheckOptions options) {
        Language language = options.language();
        Schedule schedule = reading.schedule();
        if (!schedule.hasElements()) {
            return unreadable(
                    book,
                    Stream.concat(Stream.of(noElements(book)), reading.problems().stream())
                            .toList(),
                    language);
        }
        Set<Topic> asked = options.topics();
        List<Topic> topics = Arrays.stream(Topic.values())
                .filter(topic -> asked != null
                        ? asked.contains(topic)
                        : topic.alwaysRuns() || reading.topics().contains(topic))
                .toList();
        Outcomes outcomes = rules.run(schedule, rule -> topics.contains(rule.topic()), language, options.listPasses());
        List<Notice> problems = new ArrayList<>(notices(reading.problems(), language));
        problems.addAll(outcomes.problems());
        if (outcomes.summary().total() == 0) {
            problems.add(new Notice(
                    null,
                    language.say(
                            "Ninguna regla se aplica a estos elementos, así que no se verificó nada.",
                            "No rule applies to these elements, so nothing was checked.")));
        }
        Project project = schedule.project();
        Report report = new Report(
                new Report.Source(book.name(), book.sha256()),
                language,
                new Report.Building(
                        project.title().known().orElse(""),
                        project.responsible().known().orElse("")),
                packs(rules.pack(), language),
                topics,
                Verdict.of(outcomes.summary(), !problems.isEmpty()),
                outcomes.summary(),
                outcomes.findings(),
                problems,
                notices(
                        Stream.concat(earlierNotes.stream(), reading.notes().stream())
                                .toList(),
                        language),
                outcomes.checklist(),
                schedule.rows().values().stream()
                        .flatMap(List::stream)
                        .map(element -> Wording.subject(element, language))
                        .toList(),
                reading.columns().stream()
                        .map(read -> new Report.ColumnRead(
                                read.cell().toString(),
                                read.header(),
                                read.sheet().key(),
                                read.column().key(),
                                read.meaning().in(language)))
                        .toList(),
                List.of(),
                null);
        return reviewed(report, book, new Recheck(rules, schedule, topics), options);
    }

    private static Report reviewed(Report plain, Book book, Recheck recheck, CheckOptions options) {
        Report report = options.waivers().isEmpty() ? plain : options.waivers().applyTo(plain, book, recheck);
        return options.earlier() == null
                ? report
                : report.withChanges(options.earlier().compareWith(report, recheck));
    }

    static Report unreadable(Book book, List<Remark> problems, Language language) {
        return Report.unreadable(new Report.Source(book.name(), book.sha256()), language, notices(problems, language));
    }

    static Remark noElements(Book book) {
        return new Remark(
                null,
                Phrase.of(
                        "{0} no tiene ningún muro, columna ni otro elemento que verificar; «plomada template» crea una planilla para completar.",
                        "{0} has no wall, column or other element to check; «plomada template» makes a workbook to fill in.",
                        Names.quote(book.name())));
    }

    private static List<Report.PackUsed> packs(Pack pack, Language language) {
        List<Report.PackUsed> used = new ArrayList<>();
        for (Pack member : pack.lineage()) {
            Manifest manifest = member.manifest();
            String notice =
                    (manifest.notice().in(language) + " " + manifest.inForce().in(language)).strip();
            used.add(
                    0,
                    new Report.PackUsed(
                            member.id(),
                            manifest.version(),
                            member.files().sha256(),
                            manifest.name(),
                            manifest.title().in(language),
                            manifest.edition(),
                            notice));
        }
        return used;
    }

    private static List<Notice> notices(List<Remark> remarks, Language language) {
        return remarks.stream()
                .map(remark -> new Notice(
                        remark.cell() == null ? null : remark.cell().toString(),
                        remark.message().in(language)))
                .toList();
    }
}
