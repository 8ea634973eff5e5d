package dev.plomada;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.authoring.CaseRunner;
import dev.plomada.authoring.Draft;
import dev.plomada.authoring.RuleCase;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.pack.Pack;
import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.schedule.Mapping;
import dev.plomada.schedule.Reading;
import dev.plomada.schedule.notation.ChoiceNotation;
import dev.plomada.schema.CellRules;
import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Presence;
import dev.plomada.text.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No blank may turn a violation into a pass, or make it vanish without a word. */
class BlankCellTest {
    private static final int CELLS_OF_A_FAILING_FIXTURE = 200;
    private static final int CELLS_OF_A_SOUND_FIXTURE = 40;
    private static final long SEED = 501;

    private record Spot(String sheet, Map<String, String> row, String column) {}

    static List<Fixture> fixtures() {
        return Fixture.all();
    }

    /** A seeded sample of a large fixture's cells, or with {@code -Dcells=all} every one. */
    @ParameterizedTest
    @MethodSource("fixtures")
    void inAFixture(Fixture fixture) {
        Pack pack = fixture.pack();
        Draft draft = fixture.draft();
        List<Finding> failures = check(pack, draft).findings(Status.FAIL);
        List<Spot> spots = new ArrayList<>();
        draft.rows()
                .forEach((sheet, rows) ->
                        rows.forEach(row -> row.keySet().forEach(column -> spots.add(new Spot(sheet, row, column)))));
        Collections.shuffle(spots, new Random(SEED));
        int tried = "all".equals(System.getProperty("cells"))
                ? spots.size()
                : Math.min(spots.size(), failures.isEmpty() ? CELLS_OF_A_SOUND_FIXTURE : CELLS_OF_A_FAILING_FIXTURE);

        for (Spot spot : spots.subList(0, tried)) {
            boolean excepted = mayBeLeftOut(pack, spot.sheet(), spot.column(), spot.row());
            String typed = spot.row().put(spot.column(), "");
            Report blanked = check(pack, draft);
            spot.row().put(spot.column(), typed);

            assertThat(blanked.problems())
                    .as("%s", spot)
                    .noneMatch(problem -> problem.message().contains("has a mistake"));
            if (!excepted && blanked.problems().isEmpty()) {
                assertThat(failures.stream()
                                .filter(failure -> vanished(failure, blanked.findings()))
                                .map(Finding::message))
                        .as("%s", spot)
                        .isEmpty();
            }
        }
    }

    @Test
    void inEveryFailingCase() {
        List<String> lost = new ArrayList<>();
        for (Pack pack : Shipped.packs()) {
            CaseRunner runner =
                    new CaseRunner(Shipped.PLOMADA.ruleBase(pack), Shipped.PLOMADA.reader(pack), Language.EN);
            RuleCase.of(pack).stream()
                    .filter(example -> example.expected() == RuleCase.Expected.FAIL)
                    .forEach(example -> blankEach(runner, example, lost));
        }
        assertThat(lost).isEmpty();
    }

    private static void blankEach(CaseRunner runner, RuleCase example, List<String> lost) {
        Pack pack = runner.rules().pack();
        Rule rule = runner.rules().program().rules().stream()
                .filter(own -> own.name().equals(example.rule()))
                .findFirst()
                .orElseThrow();
        Draft draft = example.draft(runner.reader());
        // The first rows stand for a long series of specimens.
        draft.rows()
                .forEach((sheet, rows) -> rows.stream().limit(4).forEach(row -> {
                    for (String column : List.copyOf(row.keySet())) {
                        boolean read = rule.inputs().contains(sheet + "." + column)
                                || pack.schema().sheet(sheet).column(column).kind() == ColumnKind.REFERENCE;
                        if (read && !mayBeLeftOut(pack, sheet, column, row)) {
                            String typed = row.put(column, "");
                            Reading reading = runner.reader().read(draft.toBook("case"), Mapping.NONE);
                            row.put(column, typed);
                            if (reading.problems().isEmpty()
                                    && runner.run(example, reading).findings().stream()
                                            .allMatch(finding -> finding.status() == Status.PASS)) {
                                lost.add(example.rule() + ", " + example.name() + ": " + sheet + "." + column);
                            }
                        }
                    }
                }));
    }

    /** An optional claim, or reinforcement that the wall's type does not call for. */
    private static boolean mayBeLeftOut(Pack pack, String sheet, String key, Map<String, String> row) {
        ColumnSpec column = pack.schema().sheet(sheet).column(key);
        CellRules rules = column.cellRules();
        boolean notCalledFor = rules.noneWhen().entrySet().stream()
                .anyMatch(when -> new ChoiceNotation(pack.schema().sheet(sheet).column(when.getKey()))
                        .find(row.getOrDefault(when.getKey(), ""))
                        .filter(choice -> when.getValue().contains(choice.key()))
                        .isPresent());
        return column.presence() == Presence.CLAIM
                || notCalledFor
                || !ChoiceNotation.saysNone(row.getOrDefault(rules.noneIfFilled(), ""));
    }

    /** A missing finding may stand on another element, as when a panel no longer says which tie it uses. */
    private static boolean vanished(Finding failure, List<Finding> after) {
        return after.stream()
                .filter(finding ->
                        finding.citation().rule().equals(failure.citation().rule()))
                .noneMatch(finding -> finding.status() == Status.MISSING
                        || (finding.subject().kind().equals(failure.subject().kind())
                                && finding.subject()
                                        .element()
                                        .equals(failure.subject().element())));
    }

    private static Report check(Pack pack, Draft draft) {
        return Shipped.PLOMADA
                .inspect(draft.toBook("fixture"), Shipped.ENGLISH.withCode(pack.id()))
                .report();
    }
}
