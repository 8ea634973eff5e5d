package dev.plomada;

import dev.plomada.authoring.Draft;
import dev.plomada.engine.pack.Pack;
import dev.plomada.render.template.Template;
import dev.plomada.text.Language;
import dev.plomada.yaml.Yaml;
import dev.plomada.yaml.YamlNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A sample workbook's source in {@code fixtures/sources}: its rows, and the findings worked out for it by hand. */
public record Fixture(String name, YamlNode source) {
    private static final Path SOURCES = Path.of("fixtures", "sources");

    public static Fixture named(String name) {
        return new Fixture(
                name,
                Yaml.read(SOURCES.resolve(name + ".yaml"))
                        .only("pack", "base", "schedule", "set", "add", "remove", "expect"));
    }

    /** Those of the packs under test. */
    public static List<Fixture> all() {
        try (Stream<Path> files = Files.list(SOURCES)) {
            return files.sorted()
                    .map(file -> named(file.getFileName().toString().replace(".yaml", "")))
                    .filter(fixture -> Shipped.packs().contains(fixture.pack()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the workbooks with these names from their sources, or all of them. */
    public static void main(String[] names) throws IOException {
        for (Fixture fixture :
                names.length == 0 ? all() : Stream.of(names).map(Fixture::named).toList()) {
            Files.write(
                    Shipped.fixture(fixture.name()), Fixture.workbook(fixture.pack(), fixture.draft(), Language.ES));
        }
    }

    /** The pack's template with the draft's rows, and with the optional columns that they use. */
    public static byte[] workbook(Pack pack, Draft draft, Language language) throws IOException {
        Template template = Template.of(pack, language, (sheet, column) -> {
            List<Map<String, String>> rows = draft.rows().getOrDefault(sheet.key(), List.of());
            return (column.everyday() && (sheet.everyday() || !rows.isEmpty()))
                    || rows.stream().anyMatch(row -> row.containsKey(column.key()));
        });
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        template.write(
                draft.rows(),
                Shipped.PLOMADA.packs().all().stream().map(Pack::id).toList(),
                bytes);
        return bytes.toByteArray();
    }

    public Pack pack() {
        return source.has("base")
                ? named(source.get("base").text()).pack()
                : Shipped.PLOMADA.packs().named(source.require("pack").text());
    }

    public Draft draft() {
        Draft start = source.has("base")
                ? named(source.get("base").text()).draft()
                : new Draft(Shipped.PLOMADA.reader(pack()));
        return start.add(source.get("schedule")).change(source);
    }

    @Override
    public String toString() {
        return name;
    }
}
