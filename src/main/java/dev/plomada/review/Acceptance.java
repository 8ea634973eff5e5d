package dev.plomada.review;

import dev.plomada.report.Accepted;
import dev.plomada.report.Amount;
import dev.plomada.report.Finding;
import dev.plomada.report.Measure;
import dev.plomada.report.Report;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.text.Numerals;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what it is that a reviewer accepts in a finding, and whether a finding is still that. */
public record Acceptance(String project, Cells cells) {
    private static final int DIGITS = 9;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

    /** What stands for a quantity that is not there, such as the spacing of no bars. */
    private static final String NONE = "-";

    public static Acceptance of(Report report, Cells cells) {
        return new Acceptance(report.building().name(), cells);
    }

    public Accepted describe(Finding finding) {
        Measure measure = finding.measure();
        return new Accepted(
                project,
                finding.citation().article(),
                finding.citation().rule(),
                finding.subject().kind(),
                finding.subject().element(),
                finding.subject().level(),
                finding.status().code(),
                measure == null ? whatCellsSay(finding) : exact(measure.actual()),
                measure == null ? "" : exact(measure.limit()),
                finding.uses());
    }

    boolean covers(Accepted accepted, Finding finding) {
        Measure measure = finding.measure();
        boolean same = measure == null
                ? accepted.limit().isEmpty() && same(accepted.value(), whatCellsSay(finding))
                : same(accepted.value(), measure.actual()) && same(accepted.limit(), measure.limit());
        return same
                && (accepted.status().isEmpty()
                        || accepted.status().equals(finding.status().code()))
                && (accepted.uses().isEmpty() || Set.copyOf(accepted.uses()).containsAll(finding.uses()));
    }

    /** A finding quotes only its first cells, so the text of any further ones is added. */
    private String whatCellsSay(Finding finding) {
        if (finding.found().isEmpty()) {
            return Names.tidy(finding.message());
        }
        Stream<String> further = finding.inputs().stream()
                .skip(finding.found().split("; ", -1).length)
                .flatMap(cell -> Cells.parse(cell).stream())
                .map(cells::text);
        return Names.tidy(Stream.concat(Stream.of(finding.found()), further).collect(Collectors.joining(" | ")));
    }

    private static String exact(@Nullable Amount amount) {
        return amount == null
                ? NONE
                : (Numerals.format(amount.value(), DIGITS, Language.EN) + " " + amount.unit()).strip();
    }

    /** Either in full, or as the report prints it, which is what a person would copy. */
    private static boolean same(String written, @Nullable Amount amount) {
        return same(written, exact(amount)) || (amount != null && same(written, amount.shown()));
    }

    private static boolean same(String one, String other) {
        return plain(one).equals(plain(other));
    }

    private static String plain(String text) {
        return DECIMAL_COMMA.matcher(Names.tidy(text)).replaceAll(".").replace(" ", "");
    }
}
