package dev.plomada;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The packaged archive, unpacked away from the checkout and run as a user would, on a Java with no compiler. */
record Installed(Path home) {
    private static final String RUNTIME_ONLY = "--limit-modules java.se,jdk.unsupported,jdk.charsets,jdk.localedata";

    static Installed in(Path folder) throws IOException {
        Path home = folder.resolve("Mis programas");
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(Path.of(System.getProperty("plomada.archive"))))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file =
                        home.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
                if (!entry.isDirectory()) {
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
        return new Installed(home);
    }

    /** The words of a command line as the manual prints it. */
    Run plomada(String line) throws IOException, InterruptedException {
        boolean windows = File.separatorChar == '\\';
        List<String> words = new ArrayList<>(windows ? List.of("cmd", "/c", "plomada.cmd") : List.of("sh", "plomada"));
        words.addAll(List.of((line + " --lang en").split(" ")));
        return run(words);
    }

    Run run(List<String> words) throws IOException, InterruptedException {
        Path err = home.resolveSibling("err.txt");
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(home.toFile()).redirectError(err.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "PLOMADA_CACHE",
                        home.resolveSibling("cache").toString(),
                        "PLOMADA_OPTS",
                        RUNTIME_ONLY));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, Files.readString(err));
    }
}
