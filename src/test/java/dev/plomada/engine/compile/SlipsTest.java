package dev.plomada.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SlipsTest {
    @Test
    void noSoundLineOfTheShippedRulesIsBlamed() throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("rules"))) {
            List<Path> files =
                    all.filter(file -> file.toString().endsWith(".drl")).toList();
            assertThat(files).isNotEmpty();
            for (Path file : files) {
                assertThat(Slips.find(Files.readString(file), new Place(file.toString(), 1, false)))
                        .isEmpty();
            }
        }
    }
}
