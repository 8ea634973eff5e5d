package dev.plomada.review;

import static dev.plomada.review.Submissions.galpon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plomada.CheckOptions;
import dev.plomada.Inspection;
import dev.plomada.Shipped;
import dev.plomada.render.Format;
import dev.plomada.report.Changes;
import dev.plomada.report.Changes.State;
import dev.plomada.report.Report;
import dev.plomada.schema.Topic;
import dev.plomada.text.UserError;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SinceTest {
    private static final Inspection FIRST = galpon("", Shipped.ENGLISH);
    private static final CheckOptions SINCE = since(FIRST);

    private static CheckOptions since(Inspection earlier) {
        return Shipped.ENGLISH.withEarlier(Earlier.of(earlier.report()));
    }

    private static List<State> states(Inspection inspection, String article, String element) {
        return inspection.report().changes().items().stream()
                .filter(change -> change.article().equals(article)
                        && change.subject().element().equals(element))
                .map(Changes.Change::state)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set: {C1.stirrups: Ø6 c/19}                                | C1 | FIXED
            set: {C1.stirrups: Ø6 c/19}                                | C2 | REMAINS
            set: {C1.stirrups: Ø6 c/30}                                | C1 | REMAINS
            set: {C1.stirrups: ~}                                      | C1 | UNVERIFIED
            set: {C1.stirrups: ilegible}                               | C1 | UNVERIFIED
            set: {C1.stirrups: "-"}                                    | C1 | INAPPLICABLE
            remove: [C1]                                               | C1 | REMOVED
            remove: [C1]                                               | C2 | REMAINS
            add: {column: [{like: C1, id: C3}]}                        | C3 | NEW
            """)
    void tellsWhatBecameOfAViolation(String change, String element, State state) {
        Inspection now = galpon(change, SINCE);

        assertThat(now.report().changes().items())
                .filteredOn(item -> item.rule().equals(Submissions.TIE_SPACING)
                        && item.subject().element().equals(element))
                .extracting(Changes.Change::state)
                .containsExactly(state);
        assertThat(Submissions.text(Format.JSON, now)).contains("\"state\": \"" + state.code() + "\"");
    }

    @Test
    void anElementIsNotTakenForOneWhoseNameStartsAlike() {
        CheckOptions options = since(galpon("add: {column: [{like: C1, id: C1 bis}]}", Shipped.ENGLISH));

        assertThat(states(galpon("", options), "9.1.5.4.4.2(b)", "C1 bis")).containsExactly(State.REMOVED);
    }

    @Test
    void aTopicThatDidNotRunFixesNothing() {
        Inspection now = galpon("set: {C1.stirrups: Ø6 c/19}", SINCE.withTopics(Set.of(Topic.GEOMETRY)));

        assertThat(states(now, "9.1.5.4.4.2(b)", "C1")).containsExactly(State.UNVERIFIED);
        assertThat(now.report().changes().count(State.FIXED)).isZero();
    }

    @Test
    void aCheckThatWentOnTheChecklistIsNotFixed() {
        Inspection first = galpon("set: {wall.jointCover: 5}", Shipped.ENGLISH);
        Report now = galpon("", since(first)).report();

        assertThat(now.changes().items())
                .filteredOn(change -> change.state() != State.REMAINS)
                .isNotEmpty()
                .allSatisfy(change -> {
                    assertThat(change.state()).isEqualTo(State.UNVERIFIED);
                    assertThat(change.message()).contains("checklist");
                });
    }

    @Test
    void aViolationThatBecomesAPointToReviewIsNotFixed() {
        CheckOptions options = since(Submissions.inspect("casa-zona4-fallas", "", Shipped.ENGLISH));
        Inspection now = Submissions.inspect("casa-zona4-fallas", "set: {P11.justification: Memoria 3}", options);

        assertThat(states(now, "4.1.2(a)", "P11")).containsExactly(State.UNVERIFIED);
    }

    @Test
    void anotherRegulationFixesNothing() {
        Report now = galpon("", SINCE.withCode("cscr-2010")).report();

        assertThat(now.changes().items())
                .filteredOn(change -> change.before() != null)
                .extracting(Changes.Change::state)
                .containsOnly(State.UNVERIFIED);
    }

    @Test
    void wallsOfOneMarkAreToldApartByLevel() {
        String twoLevels = "add: {level: [{id: PA, height: 3, area: 570}], wall: [{like: M3, level: PA%s}]}";
        CheckOptions options = since(galpon(twoLevels.formatted(""), Shipped.ENGLISH));
        Report now =
                galpon(twoLevels.formatted(", jointBars: 2Ø6 c/16"), options).report();

        assertThat(now.changes().items())
                .filteredOn(change -> change.article().equals("8.1.2.3"))
                .extracting(change -> change.subject().level() + " " + change.state())
                .containsExactly("PB REMAINS", "PA FIXED");
    }

    @Test
    void aJsonReportServesAsWellAsItsWorkbook() {
        String change = "{remove: [C2], set: {C1.stirrups: Ø6 c/19}}";
        for (Format format : List.of(Format.JSON, Format.JSONL)) {
            Earlier json = Shipped.PLOMADA.earlier("antes.json", Submissions.bytes(format, FIRST), Shipped.ENGLISH);

            assertThat(galpon(change, Shipped.ENGLISH.withEarlier(json))
                            .report()
                            .changes())
                    .isEqualTo(galpon(change, SINCE).report().changes());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "{}",
                "{\"schemaVersion\": 1, \"findings\": [",
                "{\"schemaVersion\": 2, \"findings\": []}",
                "{\"schemaVersion\": 1, \"findings\": [{\"status\": \"fail\"}]}",
                "{\"schemaVersion\": 1, \"findings\": []} {}",
                "{\"schemaVersion\": 1, \"verdict\": \"unreadable\", \"findings\": []}",
                "%PDF-1.4"
            })
    void refusesWhatIsNoEarlierSubmission(String content) {
        assertThatThrownBy(() -> Shipped.PLOMADA.earlier(
                        "antes.json", content.getBytes(StandardCharsets.UTF_8), Shipped.ENGLISH))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("antes.json");
    }
}
