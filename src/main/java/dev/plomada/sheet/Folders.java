package dev.plomada.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds workbooks in folders, going by the names of files. */
final class Folders {
    /** Those that are not read are found too, so that they are refused aloud. */
    private static final Set<String> SPREADSHEETS = Set.of(
            "xlsx", "xlsm", "xls", "xlsb", "xltx", "xltm", "xlt", "ods", "ots", "fods", "sxc", "numbers", "gsheet",
            "et");

    private final Predicate<String> isProjectSheetName;
    private final Set<Path> visited = new HashSet<>();
    private final List<Path> found = new ArrayList<>();

    private Folders(Predicate<String> isProjectSheetName) {
        this.isProjectSheetName = isProjectSheetName;
    }

    static List<Path> find(Path folder, Predicate<String> isProjectSheetName) {
        Folders search = new Folders(isProjectSheetName);
        search.visit(folder);
        return search.found.stream().sorted().toList();
    }

    static List<Path> csvFiles(Path folder) throws IOException {
        return entries(folder).stream().filter(Folders::isCsvFile).toList();
    }

    static String name(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return (name == null ? path : name).toString();
    }

    static String baseName(String file) {
        int dot = file.lastIndexOf('.');
        return dot > 0 ? file.substring(0, dot) : file;
    }

    static String extension(String file) {
        int dot = file.lastIndexOf('.');
        return dot > 0 ? file.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    static boolean isCsv(String file) {
        return extension(file).equals("csv") || extension(file).equals("tsv");
    }

    private static boolean isCsvFile(Path path) {
        return isCsv(name(path)) && isFile(path);
    }

    /** A broken link counts, to be reported as missing; a pipe does not, since reading it would wait for ever. */
    private static boolean isFile(Path path) {
        return Files.isRegularFile(path) || !Files.exists(path);
    }

    private void visit(Path folder) {
        List<Path> entries;
        try {
            if (!visited.add(folder.toRealPath())) {
                return;
            }
            entries = entries(folder);
        } catch (IOException e) {
            // Opening it will say why it cannot be read.
            found.add(folder);
            return;
        }
        boolean oneWorkbook =
                entries.stream().anyMatch(entry -> isCsvFile(entry) && isProjectSheetName.test(baseName(name(entry))));
        if (oneWorkbook) {
            found.add(folder);
        }
        for (Path entry : entries) {
            if (Files.isDirectory(entry)) {
                visit(entry);
            } else if (isCsvFile(entry)
                    ? !oneWorkbook
                    : isFile(entry) && SPREADSHEETS.contains(extension(name(entry)))) {
                found.add(entry);
            }
        }
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry ->
                            !name(entry).startsWith(".") && !name(entry).startsWith("~$"))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
    }
}
