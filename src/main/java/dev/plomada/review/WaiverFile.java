package dev.plomada.review;

import dev.plomada.report.Accepted;
import dev.plomada.report.Status;
import dev.plomada.report.Waiver;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.yaml.Yaml;
import dev.plomada.yaml.YamlNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Collectors;

/** Reads and writes the YAML file in which a reviewer keeps their waivers. */
public final class WaiverFile {
    private static final String VERSION = "1";

    private WaiverFile() {}

    /** Throws {@link dev.plomada.yaml.Defects} for a file that is not one of waivers. */
    public static Waivers read(Path file) {
        return read(Yaml.read(file));
    }

    public static Waivers read(YamlNode root) {
        root.only("version", "waivers");
        if (!root.require("version").text().equals(VERSION)) {
            throw root.get("version")
                    .error(
                            "este programa lee la versión {0} de las excepciones.",
                            "this program reads version {0} of waivers.", VERSION);
        }
        return new Waivers(
                root.get("waivers").list().stream().map(WaiverFile::waiver).toList());
    }

    /** One entry of the list. */
    public static Waiver waiver(YamlNode node) {
        node.only(
                "project", "article", "rule", "kind", "element", "level", "status", "value", "limit", "uses", "name",
                "reason", "date");
        String status = text(node.get("status"));
        if (!List.of("", Status.FAIL.code(), Status.REVIEW.code()).contains(status)) {
            throw node.get("status")
                    .error("solo se puede exceptuar fail o review.", "only fail or review can be waived.");
        }
        Accepted accepted = new Accepted(
                text(node.get("project")),
                text(node.get("article")),
                text(node.require("rule")),
                text(node.require("kind")),
                text(node.require("element")),
                text(node.get("level")),
                status,
                text(node.require("value")),
                text(node.get("limit")),
                node.get("uses").texts());
        return new Waiver(
                accepted, text(node.require("name")), text(node.require("reason")), date(node.require("date")));
    }

    public static String write(Waivers waivers, Language language) {
        StringBuilder text = new StringBuilder(language.say(
                "# Excepciones aceptadas por el revisor. Cada una caduca si cambia su valor o su límite.\n",
                "# Exceptions accepted by the reviewer. Each lapses if its value or its limit changes.\n"));
        text.append("version: " + VERSION + "\nwaivers:\n");
        for (Waiver waiver : waivers.all()) {
            String entry = write(waiver.finding())
                    + line("name", waiver.name())
                    + line("reason", waiver.reason())
                    + "date: " + waiver.date();
            text.append("  - ").append(entry.replace("\n", "\n    ")).append('\n');
        }
        return text.toString();
    }

    /** The lines of an entry that say which finding it is for. */
    public static String write(Accepted accepted) {
        String uses = accepted.uses().stream().map(WaiverFile::quoted).collect(Collectors.joining(", "));
        return line("project", accepted.project())
                + line("article", accepted.article())
                + line("rule", accepted.rule())
                + line("kind", accepted.kind())
                + line("element", accepted.element())
                + line("level", accepted.level())
                + line("status", accepted.status())
                + line("value", accepted.value())
                + line("limit", accepted.limit())
                + (uses.isEmpty() ? "" : "uses: [" + uses + "]\n");
    }

    private static String line(String key, String value) {
        return value.isEmpty() ? "" : key + ": " + quoted(value) + "\n";
    }

    /** What YAML, or the decoding of an edited file, would not take as it is goes in as an escape. */
    private static String quoted(String value) {
        StringBuilder text = new StringBuilder("\"");
        for (char letter : Names.tidy(value).toCharArray()) {
            if (letter >= '\uFFFD') {
                text.append("\\u").append(Integer.toHexString(letter));
            } else {
                text.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
            }
        }
        return text.append('"').toString();
    }

    private static String text(YamlNode node) {
        return Names.tidy(node.text());
    }

    private static LocalDate date(YamlNode node) {
        try {
            return LocalDate.parse(node.text());
        } catch (DateTimeParseException e) {
            throw node.error("escriba la fecha como 2027-03-01.", "write the date as 2027-03-01.");
        }
    }
}
