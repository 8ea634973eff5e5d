package dev.plomada.web;

import dev.plomada.CheckOptions;
import dev.plomada.Plomada;
import dev.plomada.engine.pack.Packs;
import dev.plomada.report.Report;
import dev.plomada.report.Verdict;
import dev.plomada.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The workbooks that ship with the program, for someone who has none to try. */
public record Samples(List<Sample> all) {

    /** A sample, and the regulation that it comes under. */
    public record Sample(String name, String regulation, Path file) {}

    /** Checks each, which also makes the first real request as quick as any other. */
    static Samples find(Plomada plomada) {
        List<Sample> samples = new ArrayList<>();
        for (Path file : files()) {
            Report report = plomada.check(file, CheckOptions.in(Language.ES));
            if (report.verdict() != Verdict.UNREADABLE) {
                samples.add(
                        new Sample(report.source().file(), report.packs().get(0).name(), file));
            }
        }
        return new Samples(samples);
    }

    /** Only a name on the list is served, so no request can name a path. */
    Sample named(String name) {
        return all.stream()
                .filter(sample -> sample.name().equals(name))
                .findFirst()
                .orElseThrow(Refused::notFound);
    }

    private static List<Path> files() {
        Path unpacked = Packs.builtInFolder().resolveSibling("samples");
        try (Stream<Path> files =
                Files.list(Files.isDirectory(unpacked) ? unpacked : unpacked.resolveSibling("fixtures"))) {
            return files.filter(file -> file.toString().endsWith(".xlsx"))
                    .sorted()
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }
}
