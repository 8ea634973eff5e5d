package dev.plomada.cli;

import dev.plomada.CheckOptions;
import dev.plomada.Inspection;
import dev.plomada.Plomada;
import dev.plomada.engine.pack.Pack;
import dev.plomada.render.template.Template;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plomada template}. */
@Command(name = "template", sortOptions = false)
final class TemplateCommand implements Callable<Integer> {
    @Option(names = "--output", paramLabel = "FILE", required = true)
    Path output = Path.of("");

    @Option(names = "--code", paramLabel = "PACK")
    @Nullable
    String code;

    @Option(names = "--full")
    boolean full;

    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Terminal terminal;

    TemplateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Plomada plomada = rules.loadSound(terminal);
        if (Files.isRegularFile(output) && hasWork(plomada)) {
            throw new UserError(
                    "{0} ya existe y tiene datos; no se sobrescribe. Elija otro nombre.",
                    "{0} already exists and has data; it is not overwritten. Choose another name.", output);
        }
        Output.write(output, out -> Template.writeBlank(plomada.packs(), code, terminal.language(), full, out));
        terminal.warn(Phrase.of("Se creó {0}.", "Wrote {0}.", output));
        return 0;
    }

    /** An empty file or an untouched template may be replaced; anything else may be someone's work. */
    private boolean hasWork(Plomada plomada) {
        Pack pack = Template.packFor(plomada.packs(), code);
        Inspection found =
                plomada.inspect(output, CheckOptions.in(terminal.language()).withCode(pack.id()));
        boolean blankTemplate = found.schedule() != null
                && !found.schedule().hasElements()
                && found.report().problems().size() == 1
                && found.book() != null
                && found.book().sheets().stream()
                        .anyMatch(sheet -> plomada.reader(pack).isProjectSheet(sheet.name()));
        return output.toFile().length() > 0 && !blankTemplate;
    }
}
