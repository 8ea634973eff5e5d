package dev.plomada.cli;

import dev.plomada.Plomada;
import dev.plomada.authoring.Catalogue;
import dev.plomada.engine.pack.Pack;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command on one pack or on all. */
abstract class PackCommand implements Callable<Integer> {
    @Option(names = "--code", paramLabel = "PACK", descriptionKey = "pack")
    @Nullable
    String code;

    @Mixin
    RuleOptions rules = new RuleOptions();

    final Terminal terminal;

    PackCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    abstract int run(Plomada plomada);

    @Override
    public Integer call() {
        return run(rules.load(terminal));
    }

    /** The pack asked for with those that it extends, or all. */
    Stream<Catalogue> catalogues(Plomada plomada) {
        List<Pack> packs = code == null
                ? plomada.packs().all()
                : plomada.packs().named(code).lineage();
        return packs.stream().map(pack -> new Catalogue(pack, plomada.program(pack), terminal.language()));
    }

    /** The packs being worked on: the one asked for, else those of {@code --rules}, else all. */
    List<Pack> worked(Plomada plomada) {
        return code != null
                ? List.of(plomada.packs().named(code))
                : rules.folders.isEmpty()
                        ? plomada.packs().all()
                        : plomada.packs().added();
    }
}
