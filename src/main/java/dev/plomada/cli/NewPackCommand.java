package dev.plomada.cli;

import dev.plomada.Plomada;
import dev.plomada.authoring.Scaffold;
import dev.plomada.engine.pack.PackFiles;
import dev.plomada.text.Language;
import dev.plomada.text.UserError;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plomada rules new}. */
@Command(name = "new", sortOptions = false)
final class NewPackCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ID", descriptionKey = "id")
    String id = "";

    @Option(names = "--extends", paramLabel = "PACK", required = true)
    String parent = "";

    @Option(names = "--amend", paramLabel = "RULE", split = ",")
    List<String> amended = new ArrayList<>();

    @Option(names = "--withdraw", paramLabel = "RULE", split = ",")
    List<String> withdrawn = new ArrayList<>();

    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Terminal terminal;

    NewPackCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Language language = terminal.language();
        Path home = rules.folders.isEmpty()
                ? Path.of(language.say("mis-reglas", "my-rules"))
                : rules.folders.get(rules.folders.size() - 1);
        Plomada plomada = RuleOptions.load(
                Stream.concat(rules.folders.stream(), Stream.of(home))
                        .distinct()
                        .filter(NewPackCommand::hasPacks)
                        .toList(),
                terminal);
        try {
            List<Path> files = new Scaffold(plomada, plomada.packs().named(parent), id, language)
                    .write(home.resolve(id), amended, withdrawn);
            files.forEach(file -> terminal.print(file.toString()));
        } catch (IOException e) {
            throw new UserError("No se puede escribir en {0}.", "{0} cannot be written to.", home);
        }
        terminal.print(language.say(
                "Edite esos archivos y pruébelos con «plomada rules lint --rules {0}» y «plomada rules test --rules {0}».",
                "Edit those files and try them with «plomada rules lint --rules {0}» and «plomada rules test --rules {0}».",
                home));
        return 0;
    }

    private static boolean hasPacks(Path folder) {
        File[] within = folder.toFile().listFiles(entry -> new File(entry, PackFiles.MANIFEST).exists());
        return within != null && within.length > 0;
    }
}
