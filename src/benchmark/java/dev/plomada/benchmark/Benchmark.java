package dev.plomada.benchmark;

import dev.plomada.benchmark.Command.Cost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs the real packs on generated projects, as whole processes, and prints a line for each case. */
public final class Benchmark {
    private static final String HEAP = "-Xmx1g";
    private static final int HOUSE_ROWS = 50;

    private final Projects projects = new Projects();

    private Benchmark() {}

    public static void main(String[] cases) throws Exception {
        Benchmark benchmark = new Benchmark();
        Path house = benchmark.projects.write(Command.WORK.resolve("house.xlsx"), HOUSE_ROWS, 0);
        print("Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (String name : cases.length == 0 ? List.of("house", "edit", "large", "folder", "server") : List.of(cases)) {
            switch (name) {
                case "house" -> compare("One house", house, "quick", 11);
                case "edit" -> edit(house);
                case "large" -> benchmark.large();
                case "folder" -> benchmark.folder();
                case "server" -> print("Server: %s", ServerLoad.measure(benchmark.houses(20)));
                default -> throw new IllegalArgumentException(name);
            }
        }
    }

    private static Cost compare(String title, Path input, String flags, int runs) throws Exception {
        Cost floor = Command.floor(flags, HEAP, input).median(runs);
        Cost cost = Command.plomada(HEAP, "check", input, "--format", "jsonl").median(runs);
        print(
                "%s: %.2f s, %d MB; floor %.2f s; ratio %.2f",
                title, cost.seconds(), cost.peakMegabytes(), floor.seconds(), cost.seconds() / floor.seconds());
        return cost;
    }

    private static void edit(Path house) throws Exception {
        Path source = Path.of("rules", "cirsoc-501-2007");
        Path copy = Files.createDirectories(Command.WORK.resolve("rules").resolve(source.getFileName()));
        try (Stream<Path> files = Files.list(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, copy.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Command.plomada(HEAP, "check", house).run();
        List<Double> seconds = new ArrayList<>();
        for (int run = 0; run < 3; run++) {
            Files.writeString(copy.resolve("edit.drl"), "// " + System.nanoTime());
            seconds.add(Command.plomada(HEAP, "check", house, "--rules", copy.getParent(), "--lang", "en")
                    .run()
                    .seconds());
        }
        Collections.sort(seconds);
        print(
                "First run after a rule edit: %.1f s, saying: %s",
                seconds.get(1), Files.readString(Command.ERR).strip().replace('\n', ' '));
    }

    private void large() throws Exception {
        Cost tenth =
                compare("10 000 rows", projects.write(Command.WORK.resolve("rows-10000.xlsx"), 10_000, 1), "quick", 3);
        Cost whole = compare(
                "100 000 rows", projects.write(Command.WORK.resolve("rows-100000.xlsx"), 100_000, 1), "sustained", 3);
        print(
                "Ten times the rows: %.1f times the time, %.1f times the memory",
                whole.seconds() / tenth.seconds(), (double) whole.peakMegabytes() / tenth.peakMegabytes());
    }

    private void folder() throws Exception {
        for (int count : List.of(500, 2000)) {
            Cost cost = compare(count + " houses", houses(count).get(0).getParent(), "sustained", 1);
            print("%d houses: %.0f a second", count, count / cost.seconds());
        }
    }

    private List<Path> houses(int count) throws IOException {
        List<Path> houses = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            houses.add(projects.write(
                    Command.WORK.resolve("houses-" + count).resolve(String.format(Locale.ROOT, "house-%04d.xlsx", i)),
                    HOUSE_ROWS,
                    i));
        }
        return houses;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
