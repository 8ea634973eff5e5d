package dev.plomada.cli;

import dev.plomada.render.Format;
import dev.plomada.text.Language;
import dev.plomada.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Names one report for each workbook, in a folder. */
final class ReportFiles {
    private ReportFiles() {}

    /** By workbook. Workbooks of one name get numbered reports, and none takes the place of an input. */
    static Map<Path, Path> in(Path folder, List<Path> workbooks, List<Path> inputs, Format format, Language language) {
        if (!Files.isDirectory(folder)
                && (Files.exists(folder) || folder.toString().endsWith("." + format.extension()))) {
            throw new UserError(
                    "Con varias planillas, --output debe ser una carpeta, y {0} no lo es.",
                    "With several schedules --output must be a folder, and {0} is not.", folder);
        }
        try {
            Path real = Files.isDirectory(folder)
                    ? folder.toRealPath()
                    : Files.createDirectories(folder).toRealPath();
            Set<String> taken = new HashSet<>();
            for (Path input : inputs) {
                taken.add(identity(input));
            }
            Map<Path, Path> files = new HashMap<>();
            for (Path workbook : workbooks) {
                String name = format.fileName(
                        String.valueOf(workbook.toAbsolutePath().normalize().getFileName()), language);
                String stem = name.substring(0, name.lastIndexOf('.'));
                Path file = real.resolve(name);
                for (int number = 2; !taken.add(identity(file)); number++) {
                    file = real.resolve(stem + "-" + number + "." + format.extension());
                }
                files.put(workbook, file);
            }
            return files;
        } catch (IOException e) {
            throw new UserError("No se puede escribir en {0}.", "{0} cannot be written to.", folder);
        }
    }

    /** Links are followed and case is ignored, as some file systems do. */
    private static String identity(Path file) throws IOException {
        return (Files.exists(file) ? file.toRealPath() : file.toAbsolutePath())
                .toString()
                .toLowerCase(Locale.ROOT);
    }
}
