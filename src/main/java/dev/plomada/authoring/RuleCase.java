package dev.plomada.authoring;

import dev.plomada.engine.compile.Program;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.pack.Pack;
import dev.plomada.engine.pack.PackFiles;
import dev.plomada.schedule.ScheduleReader;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.yaml.Defects;
import dev.plomada.yaml.Yaml;
import dev.plomada.yaml.YamlNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One worked case of a rule: a schedule, a change to it, and what the rule must find.
 *
 * @param file the whole file of cases, whose {@code schedule} is the starting point
 */
public record RuleCase(String rule, YamlNode file, YamlNode node) {

    /** What a rule may be expected to make of a case. */
    public enum Expected {
        PASS,
        FAIL,
        MISSING,
        REVIEW,
        /** The rule does not apply. */
        NONE,
        /** It goes on the checklist, for want of an optional column. */
        UNCHECKED;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The cases in a pack's own folder. */
    public static List<RuleCase> of(Pack pack) {
        Path folder = pack.files().folder().resolve(PackFiles.CASES);
        List<RuleCase> cases = new ArrayList<>();
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path path : files.filter(
                            file -> PackFiles.isCaseFile(file.getFileName().toString()))
                    .sorted()
                    .toList()) {
                YamlNode file = Yaml.parse(
                                pack.files()
                                        .path(pack.files()
                                                .folder()
                                                .relativize(path)
                                                .toString()),
                                Files.readAllBytes(path))
                        .only("schedule", "rules");
                file.get("rules")
                        .map()
                        .forEach((rule, own) -> own.list()
                                .forEach(node -> cases.add(new RuleCase(
                                        rule,
                                        file,
                                        node.only(
                                                "name", "set", "add", "remove", "expect", "element", "actual",
                                                "limit")))));
            }
        } catch (IOException e) {
            throw new Defects(
                    folder.toString(), 0, Phrase.of("no se pueden leer los casos.", "the cases cannot be read."));
        }
        return cases;
    }

    public String name() {
        return node.require("name").text();
    }

    public Expected expected() {
        return node.require("expect").choice(Expected.class);
    }

    /** Without this, a misspelt name would read as a rule that does not apply. */
    public void requireRuleIn(Program program) {
        List<String> names = program.rules().stream().map(Rule::name).toList();
        if (!names.contains(rule)) {
            throw file.get("rules")
                    .get(rule)
                    .error(
                            "no hay una regla {0}.{1}",
                            "there is no rule {0}.{1}", Names.quote(rule), Names.suggestion(rule, names));
        }
    }

    public Draft draft(ScheduleReader reader) {
        return new Draft(reader).add(file.get("schedule")).change(node);
    }
}
