package dev.plomada.engine;

import dev.plomada.engine.compile.Program;
import dev.plomada.engine.compile.RuleCompiler;
import dev.plomada.engine.pack.Pack;
import dev.plomada.text.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps compiled rules between runs, keyed by the rules' content and the program's build. It only saves time: whatever
 * is wrong with it, the rules are compiled again.
 */
public final class ProgramCache {
    private static final int MOST_KEPT = 64;
    private static final String SUFFIX = ".rules";

    private final Path folder;

    public ProgramCache(Path folder) {
        this.folder = folder;
    }

    /** In {@code PLOMADA_CACHE}, or else where the system keeps this user's caches. */
    public static ProgramCache ofUser() {
        for (String variable : List.of("PLOMADA_CACHE", "XDG_CACHE_HOME", "LOCALAPPDATA", "HOME")) {
            String value = System.getenv(variable);
            if (value != null && !value.isBlank()) {
                String below =
                        variable.equals("PLOMADA_CACHE") ? "" : variable.equals("HOME") ? ".cache/plomada" : "plomada";
                return new ProgramCache(Path.of(value, below));
            }
        }
        return new ProgramCache(Path.of(System.getProperty("user.home"), ".cache", "plomada"));
    }

    /** Calls {@code onCompile} first if the pack has to be compiled. */
    public Program load(Pack pack, Consumer<Pack> onCompile) {
        String key = key(pack);
        Path file = folder.resolve(key + SUFFIX);
        Optional<Program> kept = read(key, file);
        if (kept.isPresent()) {
            return kept.get();
        }
        onCompile.accept(pack);
        Program program = RuleCompiler.compile(pack);
        keep(key, file, program);
        return program;
    }

    private static String key(Pack pack) {
        Digest digest = new Digest().add(Build.fingerprint(), new byte[0]);
        for (Pack member : pack.lineage()) {
            digest.add(member.files().sha256() + member.files().strays(), new byte[0]);
        }
        return digest.hex();
    }

    private Optional<Program> read(String key, Path file) {
        try {
            return Files.isRegularFile(file) && isPrivate()
                    ? ProgramFile.read(key, Files.readAllBytes(file))
                    : Optional.empty();
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private boolean keep(String key, Path file, Program program) {
        try {
            if (isPosix()) {
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectories(folder);
            }
            if (isPrivate()) {
                Path draft = Files.createTempFile(folder, "draft", SUFFIX);
                Files.write(draft, ProgramFile.write(key, program));
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                prune();
            }
            return true;
        } catch (IOException | RuntimeException readOnly) {
            return false;
        }
    }

    /** The cache holds code, so one that others could write to is neither read nor written. */
    private boolean isPrivate() throws IOException {
        if (!isPosix()) {
            return true;
        }
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(folder);
        String user = System.getProperty("user.name");
        return !permissions.contains(PosixFilePermission.OTHERS_WRITE)
                && !permissions.contains(PosixFilePermission.GROUP_WRITE)
                && (user.equals("?") || Files.getOwner(folder).getName().equals(user));
    }

    private boolean isPosix() {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private void prune() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            Map<Path, Long> ages = entries.filter(entry -> entry.toString().endsWith(SUFFIX))
                    .collect(Collectors.toMap(
                            entry -> entry, entry -> -entry.toFile().lastModified()));
            for (Map.Entry<Path, Long> old : ages.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .skip(MOST_KEPT)
                    .toList()) {
                Files.deleteIfExists(old.getKey());
            }
        }
    }
}
