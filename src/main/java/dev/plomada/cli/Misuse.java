package dev.plomada.cli;

import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import picocli.CommandLine;

/** Says what is wrong with a command line, in the user's language. */
final class Misuse {
    private Misuse() {}

    static int report(CommandLine.ParameterException misuse, Terminal terminal) {
        CommandLine command = misuse.getCommandLine();
        if (!command.getSubcommands().isEmpty() && !(misuse instanceof CommandLine.UnmatchedArgumentException)) {
            command.usage(terminal.messages());
        } else {
            terminal.warn(Phrase.of(
                    "{0} Vea «{1} --help».",
                    "{0} See «{1} --help».",
                    what(misuse),
                    command.getCommandSpec().qualifiedName()));
        }
        return Main.MISUSE;
    }

    private static Phrase what(CommandLine.ParameterException misuse) {
        if (misuse instanceof CommandLine.UnmatchedArgumentException unmatched) {
            return Phrase.of(
                    "No se reconoce {0}.",
                    "{0} is not recognised.",
                    Names.quote(unmatched.getUnmatched().get(0)));
        }
        if (misuse instanceof CommandLine.MissingParameterException missing) {
            return Phrase.of(
                    "Falta {0}.", "{0} is missing.", name(missing.getMissing().get(0)));
        }
        if (misuse.getArgSpec() != null && misuse.getValue() != null) {
            return Phrase.of(
                    "{0} no sirve para {1}.",
                    "{0} will not do for {1}.", Names.quote(misuse.getValue()), name(misuse.getArgSpec()));
        }
        return Phrase.same(misuse.getMessage() + ".");
    }

    private static String name(CommandLine.Model.ArgSpec argument) {
        return (argument instanceof CommandLine.Model.OptionSpec option ? option.longestName() + " " : "")
                + argument.paramLabel();
    }
}
