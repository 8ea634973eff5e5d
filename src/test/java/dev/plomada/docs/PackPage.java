package dev.plomada.docs;

import dev.plomada.Shipped;
import dev.plomada.authoring.Catalogue;
import dev.plomada.authoring.RuleCase;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.pack.LedgerEntry;
import dev.plomada.engine.pack.Manifest;
import dev.plomada.engine.pack.Pack;
import dev.plomada.text.Language;
import java.util.stream.Collectors;

/** A pack's page in the catalogue: what {@code rules explain} and {@code rules coverage} say of it. */
final class PackPage {
    private PackPage() {}

    static String index() {
        StringBuilder page = new StringBuilder("""
                # Rule catalogue

                Generated from the packs. Each page lists a regulation's rules with their inputs and files, how its doubtful passages are read, the articles \
                that are not automated, and the columns that it adds. `plomada rules explain ARTICLE` also prints the rule itself.

                """);
        page.append(Pages.head(
                "Pack",
                "Rules",
                "Cases",
                "Articles automated",
                "Checklist",
                "Unavailable",
                "Informative or superseded"));
        for (Pack pack : Shipped.PLOMADA.packs().all()) {
            page.append(Pages.row(
                    "[%s](packs/%1$s.md)".formatted(pack.id()),
                    catalogue(pack).rules().size(),
                    RuleCase.of(pack).size(),
                    count(pack, LedgerEntry.Coverage.AUTOMATED),
                    count(pack, LedgerEntry.Coverage.CHECKLIST),
                    count(pack, LedgerEntry.Coverage.UNAVAILABLE),
                    count(pack, LedgerEntry.Coverage.INFORMATIVE) + count(pack, LedgerEntry.Coverage.SUPERSEDED)));
        }
        return page.toString();
    }

    static String of(Pack pack) {
        Manifest manifest = pack.manifest();
        Catalogue catalogue = catalogue(pack);
        String parent = manifest.parent().isEmpty() ? "" : " It extends [%s](%1$s.md).".formatted(manifest.parent());
        StringBuilder page = new StringBuilder("# %s (%s)\n\nGenerated from pack `%s`: %s. Source: %s.%s %s"
                .formatted(
                        manifest.name(),
                        manifest.edition(),
                        pack.id(),
                        manifest.title().en(),
                        manifest.source().en(),
                        parent,
                        manifest.notice().en())
                .strip());
        page.append("\n\n## Rules\n\n").append(Pages.head("Article", "Checks", "Topic", "Inputs", "Rule"));
        for (Rule rule : catalogue.rules()) {
            page.append(Pages.row(
                    rule.article(),
                    rule.title().en(),
                    rule.topic().code(),
                    catalogue.inputs(rule),
                    "[%s](../../rules/%s/%s)".formatted(rule.name(), pack.id(), rule.file())));
        }
        if (!manifest.supersedes().isEmpty()) {
            page.append("\nInherited rules that it supersedes: ")
                    .append(manifest.supersedes().entrySet().stream()
                            .map(rule -> "`" + rule.getKey() + "` (by "
                                    + rule.getValue().text() + ")")
                            .collect(Collectors.joining(", ")))
                    .append(".\n");
        }
        page.append("\n## Readings\n\n").append(Pages.head("Articles", "Reading"));
        pack.interpretations()
                .values()
                .forEach(reading -> page.append(Pages.row(
                        String.join(", ", reading.articles()), reading.text().en())));
        page.append("\n## Left to a person\n\n").append(Pages.head("Article", "Status", "What"));
        for (LedgerEntry entry : pack.ledger()) {
            if (entry.remainder() != null) {
                page.append(
                        Pages.row(entry.article(), "in part", entry.remainder().en()));
            } else if (entry.coverage() == LedgerEntry.Coverage.CHECKLIST
                    || entry.coverage() == LedgerEntry.Coverage.UNAVAILABLE) {
                page.append(Pages.row(
                        entry.article(), entry.coverage().code(), entry.text().en()));
            }
        }
        return page + "\n## Columns\n\nBesides those of [the workbook](../workbook.md).\n" + WorkbookPage.added(pack);
    }

    private static Catalogue catalogue(Pack pack) {
        return new Catalogue(pack, Shipped.PLOMADA.program(pack), Language.EN);
    }

    private static long count(Pack pack, LedgerEntry.Coverage coverage) {
        return pack.ledger().stream()
                .filter(entry -> entry.coverage() == coverage)
                .count();
    }
}
