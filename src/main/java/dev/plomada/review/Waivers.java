package dev.plomada.review;

import dev.plomada.report.FindingKey;
import dev.plomada.report.Report;
import dev.plomada.report.Waiver;
import dev.plomada.sheet.Book;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The exceptions that a reviewer accepts. They come from the reviewer's own file, never from a workbook. */
public record Waivers(List<Waiver> all) {
    public static final Waivers NONE = new Waivers(List.of());

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** With one more, which replaces any for the same finding of the same project. */
    public Waivers with(Waiver added) {
        FindingKey key = added.finding().key();
        Stream<Waiver> others = all.stream()
                .filter(waiver -> key.isNameless()
                        || !waiver.finding().key().equals(key)
                        || !waiver.finding().project().equals(added.finding().project()));
        return new Waivers(Stream.concat(others, Stream.of(added)).toList());
    }

    /** Without the one at this place, from zero. */
    public Waivers without(int place) {
        return new Waivers(IntStream.range(0, all.size())
                .filter(i -> i != place)
                .mapToObj(all::get)
                .toList());
    }

    public Report applyTo(Report report, Book book, Recheck recheck) {
        return new Waiving(all, report, Acceptance.of(report, new Cells(book)), recheck).apply();
    }
}
