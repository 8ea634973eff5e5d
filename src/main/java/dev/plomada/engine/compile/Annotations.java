package dev.plomada.engine.compile;

import dev.plomada.schema.Shown;
import dev.plomada.schema.Topic;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.RuleDescr;

/** What a rule says of itself: its article, topic, title, remedy and unit. */
record Annotations(String article, Topic topic, Phrase title, Phrase remedy, String unit) {
    private static final List<String> KNOWN = List.of("article", "topic", "es", "en", "remedio", "remedy", "unit");
    private static final Set<String> HARMLESS_ATTRIBUTES = Set.of("dialect", "no-loop", "salience");

    static Annotations read(RuleDescr rule, Place place) {
        String name = Names.quote(rule.getName());
        for (AnnotationDescr annotation : rule.getAnnotations()) {
            if (!KNOWN.contains(annotation.getName()) || annotation.isDuplicated()) {
                throw place.error(
                        "@{0} sobra o está mal escrito en la regla {1}. Se admite una vez cada uno de: @{2}.",
                        "@{0} is repeated or misspelt in rule {1}. Each of these is allowed once: @{2}.",
                        annotation.getName(),
                        name,
                        String.join(", @", KNOWN));
            }
        }
        for (String attribute : rule.getAttributes().keySet()) {
            if (!HARMLESS_ATTRIBUTES.contains(attribute)) {
                throw place.error(
                        "{0} podría dejar sin correr la regla {1}. Para retirar una regla, use supersedes en pack.yaml.",
                        "{0} could keep rule {1} from running. To withdraw a rule, use supersedes in pack.yaml.",
                        Names.quote(attribute),
                        name);
            }
        }
        String article = value(rule, "article");
        if (article.isEmpty()) {
            throw place.error(
                    "la regla {0} no cita su artículo. Agregue @article(\"…\").",
                    "rule {0} does not cite its article. Add @article(\"…\").", name);
        }
        Topic topic = Topic.parse(value(rule, "topic"))
                .orElseThrow(() -> place.error(
                        "la regla {0} necesita @topic con uno de: {1}.",
                        "rule {0} needs @topic with one of: {1}.",
                        name,
                        Arrays.stream(Topic.values()).map(Topic::code).collect(Collectors.joining(", "))));
        Phrase title = phrase(value(rule, "es"), value(rule, "en"));
        if (title.es().isEmpty()) {
            throw place.error(
                    "la regla {0} no tiene título. Agregue @es(\"…\") y @en(\"…\").",
                    "rule {0} has no title. Add @es(\"…\") and @en(\"…\").", name);
        }
        String unit = value(rule, "unit");
        if (!unit.isEmpty() && Shown.named(unit).isEmpty()) {
            throw place.error(
                    "unidad desconocida en la regla {0}: {1}.",
                    "unknown unit in rule {0}: {1}.", name, Names.quote(unit));
        }
        Phrase remedy = phrase(value(rule, "remedio"), value(rule, "remedy"));
        if ((remedy.es() + remedy.en()).replace("{limit}", "").contains("{")) {
            throw place.error(
                    "en el remedio de la regla {0}, entre llaves solo puede ir {1}.",
                    "in the remedy of rule {0}, only {1} may go in braces.", name, "{limit}");
        }
        return new Annotations(article, topic, title, remedy, unit);
    }

    private static Phrase phrase(String spanish, String english) {
        return new Phrase(spanish.isEmpty() ? english : spanish, english.isEmpty() ? spanish : english);
    }

    private static String value(RuleDescr rule, String name) {
        AnnotationDescr annotation = rule.getAnnotation(name);
        String text = annotation == null || annotation.getSingleValue() == null
                ? ""
                : annotation.getSingleValue().toString().strip();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return (quoted ? text.substring(1, text.length() - 1).replace("\\\"", "\"") : text).strip();
    }
}
