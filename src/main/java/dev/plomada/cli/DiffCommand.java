package dev.plomada.cli;

import dev.plomada.Plomada;
import dev.plomada.authoring.Amendment;
import dev.plomada.schedule.Mapping;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plomada rules diff}. */
@Command(name = "diff", sortOptions = false)
final class DiffCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "OLD", descriptionKey = "old")
    String old = "";

    @Parameters(index = "1", paramLabel = "NEW", descriptionKey = "new")
    String current = "";

    @Parameters(index = "2..*", paramLabel = "WORKBOOKS", descriptionKey = "workbooks")
    List<Path> arguments = new ArrayList<>();

    @Option(names = "--mapping", paramLabel = "FILE")
    @Nullable
    Path mapping;

    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Terminal terminal;

    DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Amendment.Side before = side(old);
        Amendment amendment = new Amendment(before, side(current), terminal.language());
        amendment.ruleChanges().forEach(terminal::print);
        if (!arguments.isEmpty()) {
            Mapping names = mapping == null ? Mapping.NONE : Mapping.read(mapping);
            terminal.print("");
            Workbooks.named(arguments, before.plomada())
                    .forEach(workbook -> amendment.effectOn(workbook, names).forEach(terminal::print));
            terminal.print("\n" + amendment.tally());
        }
        return 0;
    }

    /** A folder of packs, or the id of one. */
    private Amendment.Side side(String argument) {
        if (Files.isDirectory(Path.of(argument))) {
            return new Amendment.Side(RuleOptions.load(List.of(Path.of(argument)), terminal), null);
        }
        Plomada plomada = rules.load(terminal);
        return new Amendment.Side(
                plomada,
                plomada.packs()
                        .withId(argument)
                        .orElseThrow(() -> new UserError(
                                "{0} no es una carpeta de reglas ni el id de un paquete.",
                                "{0} is neither a folder of rules nor the id of a pack.", Names.quote(argument))));
    }
}
