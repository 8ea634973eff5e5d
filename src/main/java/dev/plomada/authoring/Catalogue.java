package dev.plomada.authoring;

import dev.plomada.engine.compile.Program;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.compile.RuleFunction;
import dev.plomada.engine.pack.Articles;
import dev.plomada.engine.pack.Interpretation;
import dev.plomada.engine.pack.LedgerEntry;
import dev.plomada.engine.pack.Manifest;
import dev.plomada.engine.pack.Pack;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.yaml.YamlNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells what a pack's rules check: as a list, one article at a time, or as a page of the manual. */
public record Catalogue(Pack pack, Program program, Language language) {

    /** Its own rules, in the order of their articles. */
    public List<Rule> rules() {
        return program.rules().stream()
                .filter(rule -> rule.pack().equals(pack.id()))
                .sorted(Comparator.comparing(Rule::article, Articles.ORDER))
                .toList();
    }

    public String list() {
        StringBuilder text = new StringBuilder(heading());
        for (Rule rule : rules()) {
            text.append("  %-18s %s [%s, %s]\n"
                    .formatted(
                            rule.article(),
                            rule.title().in(language),
                            rule.name(),
                            rule.topic().label().in(language)));
        }
        pack.manifest()
                .supersedes()
                .forEach((name, article) -> text.append("  %-18s %s\n"
                        .formatted(
                                article.text(),
                                language.say(
                                        "Reemplaza o retira la regla {0} de {1}",
                                        "Replaces or withdraws rule {0} of {1}",
                                        name,
                                        pack.manifest().parent()))));
        return text.toString();
    }

    public String coverage() {
        StringBuilder text = new StringBuilder(heading());
        Map<LedgerEntry.Coverage, Integer> counts = new EnumMap<>(LedgerEntry.Coverage.class);
        for (LedgerEntry entry : pack.ledger()) {
            counts.merge(entry.coverage(), 1, Integer::sum);
            text.append("  %-16s %-17s %s\n"
                    .formatted(entry.article(), entry.coverage().label().in(language), describe(entry)));
        }
        String totals = counts.entrySet().stream()
                .map(count -> count.getKey().label().in(language) + " " + count.getValue())
                .collect(Collectors.joining(", "));
        return text + "  "
                + (counts.isEmpty()
                        ? language.say("El paquete no tiene coverage.yaml.", "The pack has no coverage.yaml.")
                        : language.say(
                                "{0} artículos: {1}.",
                                "{0} articles: {1}.", pack.ledger().size(), totals))
                + "\n";
    }

    /** Everything on an article and those within it, or on the rule of that name. Empty if the pack has neither. */
    public String explain(String asked) {
        List<LedgerEntry> entries = pack.ledger().stream()
                .filter(entry -> Articles.isWithin(entry.article(), asked) || Articles.isItemOf(asked, entry.article()))
                .toList();
        List<Rule> rules = rulesOn(asked);
        if (entries.isEmpty() && rules.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder(heading());
        entries.forEach(entry -> text.append("art. %s (%s): %s\n"
                .formatted(entry.article(), entry.coverage().label().in(language), describe(entry))));
        Set<String> functions = new LinkedHashSet<>();
        Set<Interpretation> readings = new LinkedHashSet<>();
        for (Rule rule : rules) {
            text.append("\nart. %s: %s\n".formatted(rule.article(), rule.title().in(language)));
            text.append(language.say(
                    "  Tema: {0}\n  Datos: {1}\n  Archivo: {2}:{3}\n\n",
                    "  Topic: {0}\n  Inputs: {1}\n  File: {2}:{3}\n\n",
                    rule.topic().label(),
                    inputs(rule),
                    pack.files().path(rule.file()),
                    rule.line()));
            text.append(rule.text().indent(4));
            functions.addAll(rule.functions());
            readings.addAll(readings(rule));
        }
        pack.interpretations().values().stream()
                .filter(reading -> reading.articles().stream().anyMatch(article -> Articles.isWithin(article, asked)))
                .forEach(readings::add);
        readings.forEach(
                reading -> text.append(language.say("\nLectura adoptada: {0}\n", "\nReading: {0}\n", reading.text())));
        for (RuleFunction function : program.functions().stream()
                .filter(function -> functions.contains(function.name()))
                .toList()) {
            text.append(language.say(
                    "\nFunción {0}, en {1}:{2}\n\n",
                    "\nFunction {0}, in {1}:{2}\n\n",
                    function.name(),
                    pack.inLineage(function.pack()).files().path(function.file()),
                    function.line()));
            text.append(function.text().indent(4));
        }
        return text.toString();
    }

    /** Which of the rules that {@link #explain} shows do not run under one of these packs. */
    public String supersessions(String asked, List<Pack> packs) {
        StringBuilder text = new StringBuilder();
        for (Rule rule : rulesOn(asked)) {
            for (Pack heir : packs) {
                YamlNode article = heir.manifest().supersedes().get(rule.name());
                if (article != null && !heir.equals(pack) && heir.lineage().contains(pack)) {
                    text.append(language.say(
                            "\nEn {0} no corre esta regla {1}: la reemplaza o la retira su art. {2}.\n",
                            "\nUnder {0} this rule {1} does not run: its art. {2} replaces or withdraws it.\n",
                            heir.id(),
                            Names.quote(rule.name()),
                            article.text()));
                }
            }
        }
        return text.toString();
    }

    private List<Rule> rulesOn(String asked) {
        return rules().stream()
                .filter(rule ->
                        Articles.isWithin(rule.article(), asked) || rule.name().equals(asked))
                .toList();
    }

    /** The columns that a rule reads, sheet by sheet. */
    public String inputs(Rule rule) {
        List<String> sheets = new ArrayList<>();
        for (SheetSpec sheet : pack.schema().sheets()) {
            String columns = sheet.columns().values().stream()
                    .filter(column -> rule.inputs().contains(sheet.key() + "." + column.key()))
                    .map(column -> column.name().in(language))
                    .collect(Collectors.joining(", "));
            if (!columns.isEmpty()) {
                sheets.add(sheet.name().in(language) + ": " + columns);
            }
        }
        return String.join("; ", sheets);
    }

    /** Those that it works out, and those of its article. */
    public List<Interpretation> readings(Rule rule) {
        Stream<Interpretation> ofArticle = pack.interpretations().values().stream()
                .filter(reading ->
                        reading.articles().stream().anyMatch(article -> Articles.isWithin(rule.article(), article)));
        return Stream.concat(ofArticle, rule.readings().stream().flatMap(key -> pack.interpretation(key).stream()))
                .distinct()
                .toList();
    }

    private String describe(LedgerEntry entry) {
        String rules = entry.rules().isEmpty() ? "" : " [" + String.join(", ", entry.rules()) + "]";
        return entry.text().in(language)
                + rules
                + (entry.remainder() == null
                        ? ""
                        : language.say(" En la lista de control: {0}", " On the checklist: {0}", entry.remainder()));
    }

    private String heading() {
        Manifest manifest = pack.manifest();
        String parent =
                manifest.parent().isEmpty() ? "" : language.say(", extiende {0}", ", extends {0}", manifest.parent());
        return "%s: %s (%s %s%s)\n"
                .formatted(manifest.name(), manifest.title().in(language), pack.id(), manifest.version(), parent);
    }
}
