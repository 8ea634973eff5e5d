package dev.plomada.cli;

import dev.plomada.Plomada;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the workbooks that a command line names. */
final class Workbooks {
    private Workbooks() {}

    /** Files as given and folders opened, each once and in path order. A folder with none stands for itself, to be reported. */
    static List<Path> named(List<Path> arguments, Plomada plomada) {
        Map<Path, Path> found = new TreeMap<>();
        for (Path argument : arguments) {
            List<Path> within = Files.isDirectory(argument) ? plomada.workbooksIn(argument) : List.of();
            (within.isEmpty() ? List.of(argument) : within)
                    .forEach(path -> found.putIfAbsent(path.toAbsolutePath().normalize(), path));
        }
        return List.copyOf(found.values());
    }
}
