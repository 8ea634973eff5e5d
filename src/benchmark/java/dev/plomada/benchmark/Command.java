package dev.plomada.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A whole process to be measured. */
record Command(List<String> words, String javaOptions, int expectedStatus) {
    static final Path WORK = Path.of("target", "benchmark");
    static final Path OUT = WORK.resolve("out");
    static final Path ERR = WORK.resolve("err");

    /** The peak is of resident memory, and zero where the system does not tell it. */
    record Cost(double seconds, long peakMegabytes) {}

    static Command plomada(String javaOptions, Object... arguments) {
        return new Command(
                Stream.concat(Stream.of("./plomada"), Stream.of(arguments).map(String::valueOf))
                        .toList(),
                javaOptions,
                1);
    }

    /** The floor under the launcher's flags, with a class archive of its own. */
    static Command floor(String flags, String heap, Path input) throws IOException, InterruptedException {
        Path archive = WORK.resolve("floor.jsa");
        Files.deleteIfExists(archive);
        java("quick", "-XX:ArchiveClassesAtExit=" + archive, heap, WORK.resolve("house.xlsx"))
                .run();
        return java(flags, "-XX:SharedArchiveFile=" + archive, heap, input);
    }

    private static Command java(String flags, String archive, String heap, Path input) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Command(
                List.of(
                        java,
                        "@jvm/" + flags + ".options",
                        archive,
                        heap,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Floor.class.getName(),
                        input.toString()),
                "",
                0);
    }

    Process start() throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(words).redirectOutput(OUT.toFile()).redirectError(ERR.toFile());
        builder.environment().put("PLOMADA_OPTS", javaOptions);
        builder.environment()
                .put("PLOMADA_CACHE", WORK.resolve("cache").toAbsolutePath().toString());
        return builder.start();
    }

    Cost run() throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = start();
        long peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, memory(process, "VmHWM"));
        }
        if (process.exitValue() != expectedStatus) {
            throw new IllegalStateException(
                    words + " ended with " + process.exitValue() + ": " + Files.readString(ERR));
        }
        return new Cost((System.nanoTime() - start) / 1e9, peak);
    }

    /** The run of median time, after one that is not counted. */
    Cost median(int runs) throws IOException, InterruptedException {
        run();
        List<Cost> costs = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            costs.add(run());
        }
        costs.sort(Comparator.comparingDouble(Cost::seconds));
        return costs.get(runs / 2);
    }

    static long memory(Process process, String field) {
        try (Stream<String> lines = Files.lines(Path.of("/proc", String.valueOf(process.pid()), "status"))) {
            return lines.filter(line -> line.startsWith(field))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException | UncheckedIOException gone) {
            return 0;
        }
    }
}
