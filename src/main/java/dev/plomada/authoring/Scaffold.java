package dev.plomada.authoring;

import dev.plomada.Plomada;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.pack.Articles;
import dev.plomada.engine.pack.Manifest;
import dev.plomada.engine.pack.Pack;
import dev.plomada.engine.pack.PackFiles;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import dev.plomada.yaml.YamlNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;

/** Starts a pack that extends another, with copies of the rules that it is to amend and of their cases. */
public record Scaffold(Plomada plomada, Pack parent, String id, Language language) {
    private static final Pattern ARTICLE = Pattern.compile("@article\\(\"[^\"]*\"\\)");

    /** Returns the files written. */
    public List<Path> write(Path folder, List<String> amended, List<String> withdrawn) throws IOException {
        if (!Manifest.ID.matcher(id).matches() || plomada.packs().withId(id).isPresent()) {
            throw new UserError(
                    "{0} no sirve como id: use minúsculas, cifras y guiones, y un nombre que ningún paquete tenga.",
                    "{0} will not do as an id: use lower-case letters, digits and hyphens, and a name that no pack has.",
                    Names.quote(id));
        }
        if (Files.exists(folder)) {
            throw new UserError("{0} ya existe, y no se tocó.", "{0} already exists, and was not touched.", folder);
        }
        Map<String, String> files = new LinkedHashMap<>();
        List<String> superseded = Stream.concat(amended.stream(), withdrawn.stream())
                .distinct()
                .map(name -> rule(name).name())
                .toList();
        files.put(
                PackFiles.MANIFEST,
                resource("pack.yaml")
                        .replace(
                                "${supersedes}",
                                IntStream.range(0, superseded.size())
                                        .mapToObj(i -> "  " + superseded.get(i) + ": \"" + (i + 1) + "\"\n")
                                        .collect(Collectors.joining())));
        StringBuilder rules = new StringBuilder(resource("rules.drl"));
        for (String name : amended.stream().distinct().toList()) {
            rules.append('\n')
                    .append(ARTICLE.matcher(rule(name).text())
                            .replaceFirst("@article(\"" + (superseded.indexOf(name) + 1) + "\")"))
                    .append('\n');
            casesOf(rule(name)).ifPresent(cases -> files.put(PackFiles.CASES + "/" + name + ".yaml", cases));
        }
        files.put("rules.drl", rules.toString());
        files.put(PackFiles.COLUMNS, resource("columns.yaml"));
        files.put(PackFiles.CASES + "/cases.yaml", resource("cases.yaml"));
        Files.createDirectories(folder.resolve(PackFiles.CASES));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return files.keySet().stream().map(folder::resolve).toList();
    }

    private Rule rule(String name) {
        List<Rule> rules = plomada.program(parent).rules();
        List<String> ofArticle = rules.stream()
                .filter(rule -> Articles.isItemOf(rule.article(), name))
                .map(Rule::name)
                .toList();
        if (!ofArticle.isEmpty() && !ofArticle.contains(name)) {
            throw new UserError(
                    "{0} es un artículo. Nombre una de sus reglas: {1}.",
                    "{0} is an article. Name one of its rules: {1}.", Names.quote(name), String.join(", ", ofArticle));
        }
        return rules.stream()
                .filter(rule -> rule.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new UserError(
                        "{0} no tiene la regla {1}.{2}",
                        "{0} has no rule {1}.{2}",
                        parent.id(),
                        Names.quote(name),
                        Names.suggestion(name, rules.stream().map(Rule::name).toList())));
    }

    private Optional<String> casesOf(Rule rule) {
        return RuleCase.of(parent.inLineage(rule.pack())).stream()
                .filter(example -> example.rule().equals(rule.name()))
                .findFirst()
                .map(example -> {
                    Map<String, Object> file = new LinkedHashMap<>();
                    file.put("schedule", plain(example.file().get("schedule")));
                    file.put(
                            "rules",
                            Map.of(
                                    rule.name(),
                                    plain(example.file().get("rules").get(rule.name()))));
                    DumperOptions options = new DumperOptions();
                    options.setWidth(160);
                    // Packs are read with every value as text, so no number needs the quotes that YAML would give it.
                    return new org.yaml.snakeyaml.Yaml(options).dump(file).replaceAll("(?<=: )'(-?[\\d.]+)'", "$1");
                });
    }

    private static Object plain(YamlNode node) {
        if (!node.entries().isEmpty()) {
            Map<String, Object> map = new LinkedHashMap<>();
            node.entries().forEach((key, value) -> map.put(key, plain(value)));
            return map;
        }
        return node.items().isEmpty()
                ? node.scalar()
                : node.items().stream().map(Scaffold::plain).toList();
    }

    private String resource(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(Scaffold.class.getResourceAsStream("new/" + language.code() + "/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("${id}", id)
                    .replace("${parent}", parent.id())
                    .replace("${year}", String.valueOf(java.time.Year.now(java.time.ZoneId.systemDefault())));
        }
    }
}
