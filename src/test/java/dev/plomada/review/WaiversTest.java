package dev.plomada.review;

import static dev.plomada.review.Submissions.accept;
import static dev.plomada.review.Submissions.finding;
import static dev.plomada.review.Submissions.galpon;
import static dev.plomada.review.Submissions.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plomada.CheckOptions;
import dev.plomada.Inspection;
import dev.plomada.Shipped;
import dev.plomada.render.Format;
import dev.plomada.report.Accepted;
import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.report.Verdict;
import dev.plomada.report.Waiver;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.yaml.Defects;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaiversTest {
    private static final String TIES = "9.1.5.4.4.2(b)";
    private static final String BY_HAND = """
            version: 1
            waivers:
              - rule: column-tie-spacing
                kind: column
                element: C1
                value: 200 mm
                limit: 192 mm
                name: Revisora de prueba
                reason: Ensayo de carga adjunto
                date: 2027-03-01
            """;

    private static CheckOptions with(String file) {
        return Shipped.ENGLISH.withWaivers(WaiverFile.read(yaml(file)));
    }

    private static CheckOptions with(Waiver... waivers) {
        return with(WaiverFile.write(new Waivers(List.of(waivers)), Language.ES));
    }

    @Test
    void waivesOneFindingAndCountsItApart() {
        Report plain = galpon("", Shipped.ENGLISH).report();
        Inspection waived = galpon("", with(BY_HAND));
        Report report = waived.report();

        assertThat(finding(report, TIES, "C1").status()).isEqualTo(Status.WAIVED);
        assertThat(finding(report, TIES, "C2").status()).isEqualTo(Status.FAIL);
        assertThat(report.summary().fail()).isEqualTo(plain.summary().fail() - 1);
        assertThat(report.summary().waived()).isEqualTo(1);
        assertThat(report.summary().pass()).isEqualTo(plain.summary().pass());
        assertThat(Submissions.text(Format.TEXT, waived).lines().findFirst().orElseThrow())
                .contains("NONCOMPLIANT", "1 waived");
        for (Format format : List.of(Format.TEXT, Format.JSON, Format.JSONL, Format.HTML)) {
            assertThat(Submissions.text(format, waived))
                    .contains("Revisora de prueba", "Ensayo de carga adjunto", "2027-03-01");
        }
    }

    @Test
    void waiversWrittenInSpanishHoldInEnglishAndWhenRowsMove() {
        Inspection spanish = galpon("", CheckOptions.in(Language.ES));
        Waiver[] all = spanish.report().findings().stream()
                .map(finding -> accept(spanish, finding))
                .toArray(Waiver[]::new);

        Report report = galpon("remove: [M2]", with(all)).report();

        assertThat(finding(report, "8.1.2.3", "M3").cell())
                .isNotEqualTo(finding(spanish.report(), "8.1.2.3", "M3").cell());
        assertThat(report.summary().waived()).isEqualTo(all.length);
        assertThat(report.verdict()).isEqualTo(Verdict.COMPLIANT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set: {C1.stirrups: Ø6 c/25}   | FAIL    | LAPSED | it is now «250 mm»
            set: {C1.stirrups: Ø6 c/19.5} | FAIL    | LAPSED | it is now «195 mm»
            set: {C1.bars: 8Ø10}          | FAIL    | LAPSED | limit 160 mm
            set: {C1.stirrups: ~}         | MISSING | UNUSED | cannot be waived
            set: {C1.stirrups: Ø6 c/19}   | PASS    | UNUSED | objects to nothing
            """)
    void holdsOnlyForWhatWasAccepted(String change, Status status, Waiver.State state, String why) {
        Inspection inspection = galpon(change, with(BY_HAND).withPasses(true));
        Report report = inspection.report();

        assertThat(report.findings())
                .filteredOn(finding -> finding.citation().rule().equals(Submissions.TIE_SPACING)
                        && finding.subject().element().equals("C1"))
                .extracting(Finding::status)
                .containsExactly(status);
        assertThat(report.waivers()).extracting(Waiver.Outcome::state).containsExactly(state);
        for (Format format : List.of(Format.TEXT, Format.JSON, Format.HTML)) {
            assertThat(Submissions.text(format, inspection)).contains(why);
        }
    }

    @Test
    void aYesOrNoWaiverLapsesWhenTheCellsSaySomethingElse() {
        String type = "set: {M1.type: plain, M1.jointBars: '-', MN.type: NA, MN.mix: '1:2:9'}";
        Inspection first = galpon(type, Shipped.ENGLISH);
        Finding yesOrNo = first.report().findings(Status.FAIL).stream()
                .filter(finding -> finding.measure() == null && finding.found().contains("NA"))
                .findFirst()
                .orElseThrow();
        Waiver waiver = accept(first, yesOrNo);
        Waiver older = WaiverFile.read(yaml(WaiverFile.write(new Waivers(List.of(waiver)), Language.EN)
                        .replace("NA", "N")))
                .all()
                .get(0);

        assertThat(galpon(type, with(waiver)).report().summary().waived()).isEqualTo(1);
        assertThat(galpon(type, with(older)).report().waivers())
                .extracting(Waiver.Outcome::state)
                .containsExactly(Waiver.State.LAPSED);
    }

    @Test
    void aWaiverForATieLapsesWhenItFailsAtAnotherPanel() {
        Inspection first = Submissions.inspect("casa-zona4", "set: {VE1.stirrups: Ø4 c/18}", Shipped.ENGLISH);
        CheckOptions options = with(accept(first, finding(first.report(), "4.4.5.2", "VE1")));

        assertThat(Submissions.inspect("casa-zona4", "set: {VE1.stirrups: Ø4 c/18}", options)
                        .report()
                        .summary()
                        .waived())
                .isEqualTo(1);
        assertThat(Submissions.inspect("casa-zona4", "set: {VE1.stirrups: Ø4 c/18, P17.beam: VE1}", options)
                        .report()
                        .waivers())
                .extracting(Waiver.Outcome::state)
                .containsExactly(Waiver.State.LAPSED);
    }

    @Test
    void aWaiverForOneProjectDoesNotHoldForAnother() {
        Inspection first = galpon("", Shipped.ENGLISH);
        Report other = galpon(
                        "set: {project.title: Otra obra}", with(accept(first, finding(first.report(), TIES, "C1"))))
                .report();

        assertThat(other.summary().waived()).isZero();
        assertThat(other.waivers().get(0).message()).contains("another project");
    }

    @Test
    void aWaiverWithoutTheLimitDoesNotHold() {
        assertThat(galpon("", with(BY_HAND.replace("limit: 192 mm", "")))
                        .report()
                        .summary()
                        .waived())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version: 1                      | version: 2       | test.yaml:1: this program reads version 1
            name: Revisora de prueba        | name: ~          | test.yaml:3: «name» is missing
            reason: Ensayo de carga adjunto | motivo: x        | test.yaml:9: «motivo» is not allowed
            date: 2027-03-01                | date: 1/3/2027   | test.yaml:10: write the date
            limit: 192 mm                   | status: missing  | test.yaml:7: only fail or review
            """)
    void refusesAFileWithAMistakeNamingItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> with(BY_HAND.replace(right, wrong)))
                .isInstanceOf(Defects.class)
                .hasMessageContaining(message);
    }

    @Property(tries = 200, seed = "7")
    void anyTextSurvivesTheFile(@ForAll String typed) {
        String text = Names.tidy("x" + typed + "x");
        Assume.that(text.chars().noneMatch(letter -> Character.isSurrogate((char) letter)));
        Accepted accepted = new Accepted(text, "1", "r", "wall", text, "~", "fail", text, "", List.of(text, "b"));
        Waivers waivers = new Waivers(List.of(new Waiver(accepted, text, text, LocalDate.of(2027, 1, 2))));

        assertThat(WaiverFile.read(yaml(WaiverFile.write(waivers, Language.ES))))
                .isEqualTo(waivers);
    }
}
