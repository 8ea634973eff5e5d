package dev.plomada.web;

import dev.plomada.Plomada;
import dev.plomada.engine.pack.Pack;
import dev.plomada.engine.pack.Packs;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules in force. An edit is compiled on a thread of its own and replaces them whole, or not at all. */
public final class LiveRules implements AutoCloseable {
    private static final int LOOK_EVERY_MILLIS = 500;

    /** The last rules that were sound, and what is wrong with the files now, if anything. */
    public record Current(Plomada plomada, @Nullable Phrase defect) {}

    private final List<Path> folders = new ArrayList<>(List.of(Packs.builtInFolder()));
    private final Supplier<Plomada> loader;
    private final Consumer<Phrase> log;
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "plomada-rules");
        thread.setDaemon(true);
        return thread;
    });

    private volatile Current current;
    private List<String> loaded;
    private List<String> seen;

    private LiveRules(List<Path> addedFolders, Supplier<Plomada> loader, Consumer<Phrase> log) {
        this.folders.addAll(addedFolders);
        this.loader = loader;
        this.log = log;
        this.loaded = stamps(folders);
        this.seen = loaded;
        this.current = new Current(ready(loader.get()), null);
    }

    /** Compiles every pack, and then watches the built-in folder and those given. Throws {@link UserError} if one is broken. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures.
    public static LiveRules watch(List<Path> addedFolders, Supplier<Plomada> loader, Consumer<Phrase> log) {
        LiveRules rules = new LiveRules(addedFolders, loader, log);
        rules.watcher.scheduleWithFixedDelay(rules::look, LOOK_EVERY_MILLIS, LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS);
        return rules;
    }

    /** A request takes this once, and so never sees two versions of the rules. */
    public Current current() {
        return current;
    }

    /** Files are loaded once two looks find them alike, so that a save in progress is not. */
    private void look() {
        List<String> now = stamps(folders);
        if (now.equals(seen) && !now.equals(loaded)) {
            loaded = now;
            reload();
        }
        seen = now;
    }

    private void reload() {
        try {
            current = new Current(ready(loader.get()), null);
            log.accept(Phrase.of("Se cargaron las reglas modificadas.", "The edited rules were loaded."));
        } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
            Phrase defect = failure instanceof UserError error ? error.phrase() : Phrase.same(failure.toString());
            current = new Current(current.plomada(), defect);
            log.accept(Phrase.of(
                    "Se siguen usando las reglas anteriores.\n{0}",
                    "The earlier rules are still in use.\n{0}", defect));
        }
    }

    /** Reads all that a pack otherwise reads on first use, so that no request pays for it or finds it broken. */
    private static Plomada ready(Plomada plomada) {
        for (Pack pack : plomada.packs().all()) {
            plomada.ruleBase(pack);
            plomada.reader(pack);
            pack.ledger();
            pack.interpretations();
        }
        return plomada;
    }

    /** Polling also works on shared drives, which often send no notice of a change. */
    private static List<String> stamps(List<Path> folders) {
        List<String> stamps = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
                files.filter(path -> !folder.relativize(path).toString().startsWith("."))
                        .sorted()
                        .map(Path::toFile)
                        .filter(File::isFile)
                        .forEach(file -> stamps.add(file + " " + file.length() + " " + file.lastModified()));
            } catch (IOException | UncheckedIOException unreadable) {
                stamps.add(unreadable.toString());
            }
        }
        return stamps;
    }

    @Override
    public void close() {
        watcher.shutdownNow();
    }
}
