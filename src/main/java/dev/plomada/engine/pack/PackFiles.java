package dev.plomada.engine.pack;

import dev.plomada.text.Digest;
import dev.plomada.text.EditedText;
import dev.plomada.text.Phrase;
import dev.plomada.yaml.Defects;
import dev.plomada.yaml.Yaml;
import dev.plomada.yaml.YamlNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The files of a pack that bear on results, read once so that a check never sees two versions of them.
 *
 * @param contents by path within the folder; the cases are not among them
 * @param strays files that look like rules but would not be run
 */
public record PackFiles(Path folder, SortedMap<String, byte[]> contents, List<String> strays, String sha256) {
    public static final String MANIFEST = "pack.yaml";
    public static final String COLUMNS = "columns.yaml";
    public static final String READINGS = "readings.yaml";
    public static final String LEDGER = "coverage.yaml";
    public static final String CASES = "cases";

    private static final Set<String> DECLARATIONS = Set.of(MANIFEST, COLUMNS, READINGS, LEDGER);
    private static final Pattern BACKUP_OR_NOTES = Pattern.compile(".*(~|#|\\.(bak|orig|old|swp|tmp|save|md))");
    private static final Pattern MISNAMED =
            Pattern.compile(".*\\.(xls[xm]?|ods|ya?ml|(drl|ya?ml)\\.(txt|rtf|docx?|odt|csv))");
    private static final Pattern RULE = Pattern.compile("^[ \\t]*rule[ \\t]+\"", Pattern.MULTILINE);
    private static final int LARGEST_TEXT = 1 << 20;

    public static PackFiles read(Path folder) {
        SortedMap<String, byte[]> contents = new TreeMap<>();
        List<String> strays = new ArrayList<>();
        try {
            collect(folder, "", contents, strays);
        } catch (IOException e) {
            throw new Defects(
                    folder.toString(),
                    0,
                    Phrase.of("no se pueden leer los archivos del paquete.", "the pack's files cannot be read."));
        }
        Digest digest = new Digest();
        contents.forEach(digest::add);
        Collections.sort(strays);
        return new PackFiles(folder, contents, strays, digest.hex());
    }

    private static void collect(Path folder, String prefix, Map<String, byte[]> contents, List<String> strays)
            throws IOException {
        try (java.nio.file.DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                String lower = name.toLowerCase(Locale.ROOT);
                if (name.startsWith(".") || name.startsWith("~$")) {
                    continue;
                }
                if (Files.isDirectory(entry)) {
                    collect(entry, prefix + name + "/", contents, strays);
                } else if (prefix.startsWith(CASES + "/")) {
                    if (isRuleFile(name) || lower.matches(".*\\.ya?ml\\.txt")) {
                        strays.add(prefix + name);
                    }
                } else if (DECLARATIONS.contains(prefix + name) || isRuleFile(name)) {
                    contents.put(prefix + name, Files.readAllBytes(entry));
                } else if (looksLikeRules(entry, lower)) {
                    strays.add(prefix + name);
                }
            }
        }
    }

    /** By its name or by what it says; an editor's backup and a page of notes do not. */
    private static boolean looksLikeRules(Path file, String lowerName) throws IOException {
        if (BACKUP_OR_NOTES.matcher(lowerName).matches()) {
            return false;
        }
        return MISNAMED.matcher(lowerName).matches()
                || (Files.isRegularFile(file)
                        && Files.size(file) < LARGEST_TEXT
                        && RULE.matcher(EditedText.decode(Files.readAllBytes(file)))
                                .find());
    }

    public static boolean isCaseFile(String name) {
        return name.toLowerCase(Locale.ROOT).matches("(?!\\.|~\\$).*\\.ya?ml");
    }

    public static boolean isRuleFile(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".drl") || lower.endsWith(".drl.xlsx");
    }

    /** Empty when the pack has no such file. */
    public YamlNode yaml(String name) {
        return Yaml.parse(path(name), contents.getOrDefault(name, new byte[0]));
    }

    /** As messages show it: from the working directory when it lies below it. */
    public String path(String name) {
        Path file = folder.resolve(name);
        Path here = Path.of("").toAbsolutePath();
        return (file.startsWith(here) ? here.relativize(file) : file).toString();
    }
}
