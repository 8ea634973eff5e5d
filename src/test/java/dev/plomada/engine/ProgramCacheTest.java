package dev.plomada.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.Disk;
import dev.plomada.Grids;
import dev.plomada.Plomada;
import dev.plomada.Shipped;
import dev.plomada.engine.pack.Packs;
import dev.plomada.report.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProgramCacheTest {
    private static final String RULE =
            "rule \"thick\" @article(\"1\") @topic(\"geometry\") @es(\"Espesor\") when $w : Wall() then check.atLeast($w.thickness, 180); end";

    @TempDir
    Path folder;

    private final AtomicInteger compilations = new AtomicInteger();

    @BeforeEach
    void writePack() throws IOException {
        Disk.pack(folder.resolve("rules"), RULE);
    }

    private Verdict check(Path cache) {
        Plomada plomada = new Plomada(
                Packs.load(List.of(folder.resolve("rules"))),
                new ProgramCache(cache),
                pack -> compilations.incrementAndGet());
        return plomada.inspect(
                        Grids.book(Grids.sheet("Muros", "ID | Espesor (mm)\nM1 | 190")),
                        Shipped.ENGLISH.withCode("trial"))
                .report()
                .verdict();
    }

    private Path cache() {
        return folder.resolve("cache");
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.list(cache())) {
            return files.toList();
        }
    }

    @Test
    void compilesOnceAndAgainAfterAnEdit() throws IOException {
        assertThat(List.of(check(cache()), check(cache()))).containsOnly(Verdict.COMPLIANT);
        assertThat(compilations).hasValue(1);

        Disk.edit(folder.resolve("rules/trial/rules.drl"), "180", "200");

        assertThat(check(cache())).isEqualTo(Verdict.NONCOMPLIANT);
    }

    @Test
    void aDamagedEntryIsCompiledAgain() throws IOException {
        check(cache());
        Path entry = entries().get(0);
        byte[] sound = Files.readAllBytes(entry);
        byte[] flipped = sound.clone();
        flipped[flipped.length - 100] ^= 1;

        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(sound, sound.length / 2), flipped)) {
            Files.write(entry, damaged);
            assertThat(check(cache())).isEqualTo(Verdict.COMPLIANT);
        }
        assertThat(compilations).hasValue(4);
    }

    @Test
    void aStaleEntryUnderTheNewNameIsNotUsed() throws IOException {
        check(cache());
        Path stale = entries().get(0);
        Disk.edit(folder.resolve("rules/trial/rules.drl"), "180", "200");
        check(cache());
        Files.copy(
                stale,
                entries().stream()
                        .filter(entry -> !entry.equals(stale))
                        .findFirst()
                        .orElseThrow(),
                StandardCopyOption.REPLACE_EXISTING);

        assertThat(check(cache())).isEqualTo(Verdict.NONCOMPLIANT);
    }

    @Test
    void aCacheThatCannotBeWrittenChangesNothing() throws IOException {
        assertThat(check(Files.writeString(folder.resolve("file"), "").resolve("cache")))
                .isEqualTo(Verdict.COMPLIANT);
    }

    @Test
    void manyAtOnceLeaveOneSoundEntry() throws IOException {
        List<CompletableFuture<Verdict>> runs = IntStream.range(0, 4)
                .mapToObj(run -> CompletableFuture.supplyAsync(() -> check(cache()), job -> new Thread(job).start()))
                .toList();

        assertThat(runs.stream().map(CompletableFuture::join)).containsOnly(Verdict.COMPLIANT);
        assertThat(entries()).hasSize(1);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void isPrivateAndIsNotUsedOnceOthersCanWriteToIt() throws IOException {
        check(cache());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(cache())))
                .isEqualTo("rwx------");

        Files.setPosixFilePermissions(cache(), PosixFilePermissions.fromString("rwxrwxrwx"));
        check(cache());

        assertThat(compilations).hasValue(2);
    }
}
