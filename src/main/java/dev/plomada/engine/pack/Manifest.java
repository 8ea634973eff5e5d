package dev.plomada.engine.pack;

import dev.plomada.schema.UnitSystem;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.yaml.YamlNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A pack's {@code pack.yaml}.
 *
 * @param name how the regulation is cited
 * @param inForce the dates in force, in words; empty when the pack gives none
 * @param parent the id of the pack that it extends; empty for none
 * @param zones the seismic zones in which it applies when a workbook names no regulation
 * @param notice a caveat for every report; may be empty
 * @param supersedes the rules of its ancestors that do not run, each with the article of this pack that says so
 * @param overrides the functions of its ancestors that it defines anew
 * @param supersedesChecklist the articles of its ancestors whose checklist items it drops
 * @param omittedFromTemplate the sheets, and the columns as sheet.column, that it has no use for
 */
public record Manifest(
        String id,
        String name,
        Phrase title,
        String edition,
        Phrase source,
        String version,
        Phrase inForce,
        List<String> aliases,
        String parent,
        List<String> zones,
        UnitSystem units,
        boolean barNumbers,
        Phrase notice,
        Map<String, YamlNode> supersedes,
        List<YamlNode> overrides,
        List<YamlNode> supersedesChecklist,
        List<YamlNode> omittedFromTemplate,
        YamlNode node) {

    public static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9.-]*");

    private static final String FORMAT = "1";

    static Manifest read(YamlNode node) {
        node.only(
                "format",
                "id",
                "name",
                "title",
                "edition",
                "source",
                "version",
                "inForce",
                "aliases",
                "extends",
                "defaultInZones",
                "units",
                "barNumbers",
                "notice",
                "supersedes",
                "overrides",
                "supersedesChecklist",
                "omitFromTemplate");
        if (node.has("format") && !node.get("format").text().equals(FORMAT)) {
            throw node.get("format")
                    .error(
                            "este programa lee el formato {0} de paquetes.",
                            "this program reads format {0} of packs.", FORMAT);
        }
        String id = node.require("id").text();
        if (!ID.matcher(id).matches()) {
            throw node.get("id")
                    .error(
                            "el id lleva solo minúsculas, cifras y guiones.",
                            "the id takes only lower-case letters, digits and hyphens.");
        }
        Phrase title = node.require("title").onlyPhrase();
        return new Manifest(
                id,
                node.has("name") ? node.get("name").text() : title.es(),
                title,
                node.require("edition").text(),
                node.require("source").onlyPhrase(),
                node.require("version").text(),
                inForce(node.get("inForce").only("from", "until")),
                node.get("aliases").texts(),
                node.get("extends").text(),
                zones(node.get("defaultInZones")),
                node.has("units") ? node.get("units").choice(UnitSystem.class) : UnitSystem.N_MM,
                node.get("barNumbers").flag(false),
                node.get("notice").onlyPhrase(),
                node.get("supersedes").map(),
                node.get("overrides").list(),
                node.get("supersedesChecklist").list(),
                node.get("omitFromTemplate").list(),
                node);
    }

    private static List<String> zones(YamlNode zones) {
        if (!zones.texts().stream().allMatch(zone -> zone.matches("\\d"))) {
            throw zones.error(
                    "escriba las zonas con cifras y entre corchetes: [3, 4].",
                    "write the zones as digits, in square brackets: [3, 4].");
        }
        return zones.texts();
    }

    private static Phrase inForce(YamlNode dates) {
        if (dates.has("from") && dates.has("until") && date(dates.get("until")).isBefore(date(dates.get("from")))) {
            throw dates.error("la vigencia termina antes de empezar.", "the dates in force end before they begin.");
        }
        List<Phrase> parts = new ArrayList<>();
        if (dates.has("from")) {
            parts.add(Phrase.of("desde el {0}", "from {0}", date(dates.get("from"))));
        }
        if (dates.has("until")) {
            parts.add(Phrase.of("hasta el {0}", "until {0}", date(dates.get("until"))));
        }
        return parts.isEmpty() ? Phrase.same("") : Phrase.of("Vigente {0}.", "In force {0}.", Phrase.join(" ", parts));
    }

    private static LocalDate date(YamlNode node) {
        try {
            return LocalDate.parse(node.text());
        } catch (java.time.format.DateTimeParseException e) {
            throw node.error("escriba la fecha como 2027-03-01.", "write the date as 2027-03-01.");
        }
    }

    /** Whether a person who writes this means the pack. */
    boolean answersTo(String text) {
        String key = Names.key(text);
        return Stream.concat(Stream.of(id, name, title.es(), title.en()), aliases.stream())
                .anyMatch(own -> Names.key(own).equals(key));
    }
}
