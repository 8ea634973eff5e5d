package dev.plomada.web;

import dev.plomada.authoring.Catalogue;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.pack.Articles;
import dev.plomada.engine.pack.LedgerEntry;
import dev.plomada.engine.pack.Pack;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The rules of one pack, or what it does about each article.
 *
 * @param query an article, a rule's name or some words; empty for all
 */
public record RulesPage(LiveRules.Current current, Catalogue catalogue, boolean coverage, String query) {

    public Pack pack() {
        return catalogue.pack();
    }

    public Language language() {
        return catalogue.language();
    }

    public List<Rule> rules() {
        List<Rule> all = catalogue.rules();
        List<Rule> named =
                all.stream().filter(rule -> rule.name().equals(query)).toList();
        return named.isEmpty()
                ? all.stream()
                        .filter(rule -> matches(rule.article(), rule.title().in(language()) + " " + rule.name()))
                        .toList()
                : named;
    }

    public List<LedgerEntry> articles() {
        return pack().ledger().stream()
                .filter(entry -> matches(
                        entry.article(),
                        entry.text().in(language()) + " "
                                + entry.coverage().label().in(language())))
                .toList();
    }

    /** Those of the packs that it extends too. */
    public List<Rule> rulesOf(LedgerEntry entry) {
        return catalogue.program().rules().stream()
                .filter(rule -> entry.rules().contains(rule.name()))
                .toList();
    }

    public long count(LedgerEntry.Coverage kind) {
        return pack().ledger().stream()
                .filter(entry -> entry.coverage() == kind)
                .count();
    }

    /** The regulation's name, with its edition unless the name has it. */
    public static String label(Pack pack) {
        String name = pack.manifest().name();
        String edition = pack.manifest().edition();
        return name.contains(edition) ? name : name + " (" + edition + ")";
    }

    public static String link(String pack, boolean coverage, String query, Language language) {
        return "/rules?lang=" + language.code() + "&pack=" + pack + (coverage ? "&view=coverage" : "")
                + (query.isEmpty() ? "" : "&q=" + URLEncoder.encode(query, StandardCharsets.UTF_8));
    }

    private boolean matches(String article, String words) {
        return query.isEmpty()
                || Articles.isWithin(article, query)
                || (!Character.isDigit(query.charAt(0))
                        && Names.withoutAccents(words).contains(Names.withoutAccents(query)));
    }
}
