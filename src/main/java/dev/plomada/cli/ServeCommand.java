package dev.plomada.cli;

import dev.plomada.sheet.Limits;
import dev.plomada.text.UserError;
import dev.plomada.web.LiveRules;
import dev.plomada.web.Server;
import dev.plomada.web.Settings;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plomada serve}. */
@Command(name = "serve", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Option(names = "--host", paramLabel = "ADDRESS")
    String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N")
    int port = 8080;

    @Option(names = "--max-upload", paramLabel = "MB")
    int megabytes = 32;

    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Terminal terminal;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        int most = Limits.FILE_BYTES / Limits.MEGABYTE;
        if (port < 0 || port > LAST_PORT || megabytes < 1 || megabytes > most) {
            throw new UserError(
                    "--port va de 0 a {0}, y --max-upload de 1 a {1}.",
                    "--port goes from 0 to {0}, and --max-upload from 1 to {1}.", LAST_PORT, most);
        }
        Settings settings = Settings.of(host, port, terminal.language(), megabytes * Limits.MEGABYTE);
        try (LiveRules live = LiveRules.watch(rules.folders, () -> rules.load(terminal), terminal::warn);
                Server server = Server.start(settings, live, terminal::warn)) {
            terminal.print(terminal.language()
                    .say(
                            "Plomada está lista en {0} (Ctrl+C la detiene)",
                            "Plomada is ready at {0} (Ctrl+C stops it)", server.address()));
            server.join();
        }
        return 0;
    }
}
