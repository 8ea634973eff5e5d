package dev.plomada.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Which build of the program this is. */
public final class Build {
    private static final String FINGERPRINT = measure();

    private Build() {}

    public static String version() {
        String version = Build.class.getPackage().getImplementationVersion();
        return version == null ? "dev" : version;
    }

    /** Differs between any two builds, also of one version. */
    static String fingerprint() {
        return FINGERPRINT;
    }

    private static String measure() {
        try (Stream<Path> files = Files.walk(Path.of(
                Build.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
            java.util.zip.CRC32 checksum = new java.util.zip.CRC32();
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                checksum.update(Files.readAllBytes(file));
            }
            return version() + "-" + checksum.getValue();
        } catch (IOException | java.net.URISyntaxException | RuntimeException unknown) {
            return java.util.UUID.randomUUID().toString();
        }
    }
}
