package dev.plomada.cli;

import dev.plomada.Plomada;
import dev.plomada.authoring.Catalogue;
import dev.plomada.engine.pack.Pack;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code plomada rules}, and those of its commands that only tell about packs. */
@Command(name = "rules")
final class RulesCommands {
    private RulesCommands() {}

    static CommandLine of(Terminal terminal) {
        return new CommandLine(new RulesCommands())
                .addSubcommand(new Listing(terminal))
                .addSubcommand(new Explain(terminal))
                .addSubcommand(new Coverage(terminal))
                .addSubcommand(new NewPackCommand(terminal))
                .addSubcommand(new LintCommand(terminal))
                .addSubcommand(new TestCommand(terminal))
                .addSubcommand(new DiffCommand(terminal));
    }

    @Command(name = "list")
    static final class Listing extends PackCommand {
        Listing(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(Plomada plomada) {
            terminal.print(catalogues(plomada).map(Catalogue::list).collect(Collectors.joining("\n")));
            return 0;
        }
    }

    @Command(name = "coverage")
    static final class Coverage extends PackCommand {
        Coverage(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(Plomada plomada) {
            terminal.print(catalogues(plomada).map(Catalogue::coverage).collect(Collectors.joining("\n")));
            return 0;
        }
    }

    @Command(name = "explain")
    static final class Explain extends PackCommand {
        @Parameters(paramLabel = "ARTICLE", descriptionKey = "article")
        String article = "";

        Explain(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(Plomada plomada) {
            String asked = article.strip()
                    .replaceFirst("(?i)^art(\\.|[ií]culo|icle)? *(?=\\d)", "")
                    .replaceFirst("\\.$", "")
                    .replace(".(", "(")
                    .replace(" (", "(");
            List<Pack> packs = catalogues(plomada).map(Catalogue::pack).toList();
            String text = catalogues(plomada)
                    .map(catalogue -> catalogue.explain(asked) + catalogue.supersessions(asked, packs))
                    .filter(own -> !own.isEmpty())
                    .collect(Collectors.joining("\n"));
            if (text.isEmpty()) {
                throw new UserError(
                        "Ningún paquete tiene el artículo o la regla {0}. Vea «plomada rules list».",
                        "No pack has the article or rule {0}. See «plomada rules list».", Names.quote(article));
            }
            terminal.print(text);
            return 0;
        }
    }
}
