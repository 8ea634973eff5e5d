package dev.plomada;

import dev.plomada.engine.pack.Pack;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.text.Language;
import java.nio.file.Path;
import java.util.List;

/** The built-in packs, compiled once for all tests. */
public final class Shipped {
    public static final Plomada PLOMADA = Plomada.load();
    public static final CheckOptions ENGLISH = CheckOptions.in(Language.EN);

    private Shipped() {}

    /** All of them, or the one that {@code -Dpack=ID} names. */
    public static List<Pack> packs() {
        String only = System.getProperty("pack");
        return only == null ? PLOMADA.packs().all() : List.of(PLOMADA.packs().named(only));
    }

    public static Path fixture(String name) {
        return Path.of("fixtures", name + ".xlsx");
    }

    /** What is not a pass, each as "status article element". */
    public static List<String> objections(Report report) {
        return report.findings().stream()
                .filter(finding -> finding.status() != Status.PASS)
                .map(finding -> finding.status().code() + " "
                        + finding.citation().article() + " " + finding.subject().element())
                .toList();
    }
}
