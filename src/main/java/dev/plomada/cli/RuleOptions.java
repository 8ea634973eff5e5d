package dev.plomada.cli;

import dev.plomada.Plomada;
import dev.plomada.text.Language;
import dev.plomada.text.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command: which rules, and which language. */
final class RuleOptions {
    @Option(names = "--rules", paramLabel = "DIR")
    List<Path> folders = new ArrayList<>();

    /** Declared so that it is accepted, checked and documented; {@link Main} reads it before anything else. */
    @Option(names = "--lang", paramLabel = "es|en")
    @Nullable
    Language language;

    Plomada load(Terminal terminal) {
        return load(folders, terminal);
    }

    /** A broken pack among those given stops everything, also if no workbook turns out to use it. */
    Plomada loadSound(Terminal terminal) {
        Plomada plomada = load(terminal);
        plomada.packs().added().forEach(plomada::program);
        return plomada;
    }

    static Plomada load(List<Path> folders, Terminal terminal) {
        return Plomada.load(
                folders,
                pack -> terminal.warn(
                        Phrase.of("Compilando las reglas de {0}…", "Compiling the rules of {0}…", pack.id())));
    }
}
