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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** No blank may turn a violation into a pass, or make it vanish without a word. */
class BlankCellTest {
    private static final Map<String, Report> WHOLE = new HashMap<>();

    record Spot(Fixture fixture, String sheet, int row, String column) {}

    @Provide
    Arbitrary<Spot> cellsOfTheFixtures() {
        List<Spot> spots = new ArrayList<>();
        for (Fixture fixture : Fixture.all()) {
            fixture.draft()
                    .rows()
                    .forEach((sheet, rows) -> IntStream.range(0, rows.size())
                            .forEach(row -> rows.get(row)
                                    .keySet()
                                    .forEach(column -> spots.add(new Spot(fixture, sheet, row, column)))));
        }
        return Arbitraries.of(spots);
    }

    /** With more tries than there are cells, every cell is tried. */
    @Property(seed = "501", tries = 20_000, generation = GenerationMode.AUTO)
    void inAFixture(@ForAll("cellsOfTheFixtures") Spot spot) {
        Pack pack = spot.fixture().pack();
        Report whole = WHOLE.computeIfAbsent(
                spot.fixture().name(), name -> check(pack, spot.fixture().draft()));
        Draft draft = spot.fixture().draft();
        Map<String, String> row = draft.rows().get(spot.sheet()).get(spot.row());
        boolean excepted = mayBeLeftOut(pack, spot.sheet(), spot.column(), row);
        row.put(spot.column(), "");

        Report blanked = check(pack, draft);

        assertThat(blanked.problems()).noneMatch(problem -> problem.message().contains("has a mistake"));
        if (!excepted && blanked.problems().isEmpty()) {
            assertThat(whole.findings(Status.FAIL).stream()
                            .filter(failure -> vanished(failure, blanked.findings()))
                            .map(Finding::message))
                    .isEmpty();
        }
    }

    @Example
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
