package dev.plomada.cli;

import dev.plomada.Plomada;
import dev.plomada.authoring.Lint;
import dev.plomada.engine.pack.Pack;
import dev.plomada.text.Language;
import dev.plomada.yaml.Defect;
import dev.plomada.yaml.Defects;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code plomada rules lint}. */
@Command(name = "lint")
final class LintCommand extends PackCommand {
    LintCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        try {
            return super.call();
        } catch (Defects inManifest) {
            return report(inManifest.all(), 0);
        }
    }

    @Override
    int run(Plomada plomada) {
        List<Pack> packs = worked(plomada);
        return report(
                packs.stream()
                        .flatMap(pack -> Lint.of(plomada, pack).stream())
                        .distinct()
                        .toList(),
                packs.size());
    }

    private int report(List<Defect> defects, int packs) {
        Language language = terminal.language();
        defects.forEach(defect -> terminal.print(defect.describe().in(language)));
        terminal.print(
                defects.isEmpty()
                        ? language.say(
                                "Sin errores. Paquetes revisados: {0}.", "No mistakes. Packs looked at: {0}.", packs)
                        : language.say("Errores: {0}.", "Mistakes: {0}.", defects.size()));
        return defects.isEmpty() ? 0 : 1;
    }
}
