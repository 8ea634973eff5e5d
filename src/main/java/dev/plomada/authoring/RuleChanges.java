package dev.plomada.authoring;

import dev.plomada.engine.compile.Program;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.compile.RuleFunction;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells how the rules of one pack differ from those of another. A rule also changes when a function that it calls does. */
record RuleChanges(Program before, Program after, Language language) {

    List<String> lines() {
        Map<String, Rule> old = byName(before);
        Map<String, Rule> current = byName(after);
        List<String> lines = new ArrayList<>();
        Set<String> changedFunctions = new LinkedHashSet<>();
        for (Rule rule : after.rules()) {
            Rule earlier = old.get(rule.name());
            List<String> through = rule.functions().stream()
                    .filter(name -> !code(function(before, name)).equals(code(function(after, name))))
                    .toList();
            if (earlier == null) {
                lines.add(language.say("  nueva: {0}", "  added: {0}", describe(rule)));
            } else if (!code(earlier.text()).equals(code(rule.text()))) {
                lines.add(language.say("  cambia: {0}", "  changed: {0}", describe(rule)));
                lines.addAll(difference(earlier.text(), rule.text()));
                changedFunctions.addAll(through);
            } else if (!through.isEmpty()) {
                lines.add(language.say(
                        "  cambia, por la función {1}: {0}",
                        "  changed, through function {1}: {0}", describe(rule), String.join(", ", through)));
                changedFunctions.addAll(through);
            }
        }
        before.rules().stream()
                .filter(rule -> !current.containsKey(rule.name()))
                .forEach(rule -> lines.add(language.say("  se retira: {0}", "  withdrawn: {0}", describe(rule))));
        for (String name : changedFunctions) {
            lines.add(language.say("  función {0}:", "  function {0}:", name));
            lines.addAll(difference(function(before, name), function(after, name)));
        }
        return lines;
    }

    private String describe(Rule rule) {
        return rule.name() + " (" + rule.pack() + " art. " + rule.article() + ") "
                + rule.title().in(language);
    }

    private static List<String> difference(String before, String after) {
        List<String> old = code(before);
        List<String> current = code(after);
        return Stream.concat(
                        old.stream().filter(line -> !current.contains(line)).map(line -> "      - " + line),
                        current.stream().filter(line -> !old.contains(line)).map(line -> "      + " + line))
                .toList();
    }

    private static List<String> code(String text) {
        return text.lines()
                .map(Names::tidy)
                .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                .toList();
    }

    private static String function(Program program, String name) {
        return program.functions().stream()
                .filter(function -> function.name().equals(name))
                .map(RuleFunction::text)
                .findFirst()
                .orElse("");
    }

    private static Map<String, Rule> byName(Program program) {
        return program.rules().stream().collect(Collectors.toMap(Rule::name, rule -> rule));
    }
}
