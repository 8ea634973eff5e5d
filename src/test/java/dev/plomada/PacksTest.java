package dev.plomada;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.authoring.CaseRunner;
import dev.plomada.authoring.Lint;
import dev.plomada.authoring.RuleCase;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.pack.Pack;
import dev.plomada.text.Language;
import dev.plomada.yaml.YamlNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PacksTest {
    static List<String> packs() {
        return Shipped.packs().stream().map(Pack::id).toList();
    }

    @TestFactory
    Stream<DynamicTest> everyCaseComesOutAsWorked() {
        return Shipped.packs().stream().flatMap(pack -> {
            CaseRunner runner =
                    new CaseRunner(Shipped.PLOMADA.ruleBase(pack), Shipped.PLOMADA.reader(pack), Language.EN);
            return RuleCase.of(pack).stream()
                    .map(example -> DynamicTest.dynamicTest(
                            example.rule() + ": " + example.name(),
                            () -> assertThat(runner.mismatch(example))
                                    .as(
                                            "%s:%d",
                                            example.node().file(),
                                            example.node().line())
                                    .isEmpty()));
        });
    }

    /** Lint demands an article, a passing case and a failing case of every rule, and a ledger that agrees with the rules. */
    @ParameterizedTest
    @MethodSource("packs")
    void lintFindsNothing(String id) {
        Pack pack = Shipped.PLOMADA.packs().named(id);

        assertThat(pack.ledger()).isNotEmpty();
        assertThat(Lint.of(Shipped.PLOMADA, pack).stream()
                        .map(defect -> defect.describe().en()))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("packs")
    void everyRuleHasACaseWithABlank(String id) {
        List<String> withBlank = RuleCase.of(Shipped.PLOMADA.packs().named(id)).stream()
                .filter(example -> example.expected() == RuleCase.Expected.MISSING
                        || example.node().get("set").map().values().stream().anyMatch(YamlNode::isEmpty))
                .map(RuleCase::rule)
                .toList();

        assertThat(ownRules(id).stream().map(Rule::name).filter(name -> !withBlank.contains(name)))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("packs")
    void everyRuleSaysWhatToChangeInBothLanguages(String id) {
        assertThat(ownRules(id).stream()
                        .filter(rule -> rule.remedy().es().equals(rule.remedy().en())
                                || rule.title().es().equals(rule.title().en()))
                        .map(Rule::name))
                .isEmpty();
    }

    private static List<Rule> ownRules(String id) {
        return Shipped.PLOMADA.program(Shipped.PLOMADA.packs().named(id)).rules().stream()
                .filter(rule -> rule.pack().equals(id))
                .toList();
    }
}
