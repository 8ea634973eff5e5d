package dev.plomada.cli;

import dev.plomada.engine.Build;
import dev.plomada.schema.Schema;
import dev.plomada.text.Language;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.ResourceBundle;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code plomada} command. */
@Command(
        name = "plomada",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        usageHelpAutoWidth = false,
        usageHelpWidth = 110)
public final class Main {
    static final int MISUSE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        // The columns are declared on the other core while this one parses the arguments.
        new Thread(Schema::builtIn).start();
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        System.exit(run(arguments, out, new FileOutputStream(FileDescriptor.err)));
    }

    /** Runs a command and returns its exit status. Results go to {@code out}, everything else to {@code err}. */
    public static int run(String[] arguments, OutputStream out, OutputStream err) {
        Terminal terminal = new Terminal(language(arguments), out, err);
        try {
            return commands(terminal, arguments.length == 0 ? "" : arguments[0]).execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            terminal.warn(Phrase.of(
                    "No alcanza la memoria. Dé más con PLOMADA_OPTS=-Xmx2g.",
                    "There is not enough memory. Give more with PLOMADA_OPTS=-Xmx2g."));
            return MISUSE;
        } finally {
            terminal.flush();
        }
    }

    private static CommandLine commands(Terminal terminal, String first) {
        CommandLine line = new CommandLine(new Main()).addSubcommand(new CheckCommand(terminal));
        // Describing a command costs start-up time, which a check should not pay for the others.
        if (!first.equals("check")) {
            line.addSubcommand(new TemplateCommand(terminal))
                    .addSubcommand(RulesCommands.of(terminal))
                    .addSubcommand(new ServeCommand(terminal));
        }
        line.getCommandSpec().version("Plomada " + Build.version());
        ResourceBundle.Control noFallback =
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);
        return line.setResourceBundle(ResourceBundle.getBundle(
                        "dev.plomada.cli.help",
                        Locale.forLanguageTag(terminal.language().code()),
                        noFallback))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(terminal.results())
                .setErr(terminal.messages())
                .setParameterExceptionHandler((misuse, unused) -> Misuse.report(misuse, terminal))
                .setExecutionExceptionHandler((failure, unused, parsed) -> fail(failure, terminal));
    }

    private static int fail(Exception failure, Terminal terminal) {
        if (failure instanceof UserError error) {
            terminal.warn(error.phrase());
        } else if (System.getenv("PLOMADA_DEBUG") != null) {
            failure.printStackTrace(terminal.messages());
        } else if (!readerLeft(failure)) {
            terminal.warn(Phrase.of(
                    "Plomada falló y no hay resultado: {0}", "Plomada failed and there is no result: {0}", failure));
        }
        return MISUSE;
    }

    /** As when the report is piped into {@code head}, which is no fault to tell of. */
    private static boolean readerLeft(Exception failure) {
        return String.valueOf(failure.getMessage()).endsWith("Broken pipe");
    }

    /** Known before the arguments are parsed, so that even a mistake in them is told in the right language. */
    private static Language language(String[] arguments) {
        Language language = Language.of(Locale.getDefault());
        for (int i = 0; i < arguments.length; i++) {
            String code = arguments[i].startsWith("--lang=")
                    ? arguments[i].substring("--lang=".length())
                    : i > 0 && arguments[i - 1].equals("--lang") ? arguments[i] : "";
            language = Language.parse(code).orElse(language);
        }
        return language;
    }
}
