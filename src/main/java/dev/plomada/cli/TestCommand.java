package dev.plomada.cli;

import dev.plomada.Plomada;
import dev.plomada.authoring.CaseRunner;
import dev.plomada.authoring.RuleCase;
import dev.plomada.engine.compile.Program;
import dev.plomada.engine.pack.Pack;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.yaml.Defects;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;

/** {@code plomada rules test}. */
@Command(name = "test")
final class TestCommand extends PackCommand {
    TestCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Plomada plomada) {
        Language language = terminal.language();
        int allFailed = 0;
        for (Pack pack : worked(plomada)) {
            CaseRunner runner = new CaseRunner(plomada.ruleBase(pack), plomada.reader(pack), language);
            List<RuleCase> cases = RuleCase.of(pack);
            int failed = 0;
            for (RuleCase example : cases) {
                Optional<String> mismatch = mismatch(runner, plomada.program(pack), example);
                mismatch.ifPresent(what -> terminal.print(
                        example.node().file() + ":" + example.node().line() + ": " + example.rule() + ", "
                                + Names.quote(example.node().get("name").text()) + ": " + what));
                failed += mismatch.isPresent() ? 1 : 0;
            }
            terminal.print(language.say(
                    "{0}: {1} casos dan lo esperado, {2} no.",
                    "{0}: {1} cases as expected, {2} not.", pack.id(), cases.size() - failed, failed));
            allFailed += failed;
        }
        return allFailed == 0 ? 0 : 1;
    }

    private Optional<String> mismatch(CaseRunner runner, Program program, RuleCase example) {
        try {
            example.requireRuleIn(program);
            return runner.mismatch(example);
        } catch (Defects defects) {
            return Optional.of(defects.phrase().in(terminal.language()));
        }
    }
}
