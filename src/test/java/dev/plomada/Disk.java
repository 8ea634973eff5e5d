package dev.plomada;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** File chores for tests. */
public final class Disk {
    private Disk() {}

    public static Path copyTree(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return to;
    }

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Changes text that must be there. */
    public static void edit(Path file, String from, String to) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(from);
        Files.writeString(file, text.replace(from, to));
    }

    /** A pack of one rule file, which extends nothing. */
    public static Path pack(Path folder, String rules) throws IOException {
        write(
                folder.resolve("trial/pack.yaml"),
                "{id: trial, title: Trial, edition: '1', source: A test, version: '1'}");
        write(folder.resolve("trial/rules.drl"), rules);
        return folder;
    }
}
