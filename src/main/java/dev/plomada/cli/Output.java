package dev.plomada.cli;

import dev.plomada.text.UserError;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;

/** Writes a file whole or not at all: an interrupted run leaves what was there before. */
final class Output {

    /** What writes the content. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Output() {}

    static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe cannot be replaced.
                writeThrough(file, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new UserError(
                    "No se puede escribir {0}: revise que la carpeta exista y que el archivo no esté abierto.",
                    "{0} cannot be written: check that the folder exists and that the file is not open.", file);
        }
    }

    /** Refuses to write over a file that is being read. */
    static void protect(Path output, List<Path> inputs) {
        try {
            for (Path input : Files.exists(output) ? inputs : List.<Path>of()) {
                boolean sheetOfFolder = Files.isDirectory(input)
                        && output.toString().toLowerCase(Locale.ROOT).matches(".*\\.[ct]sv")
                        && Files.isSameFile(input, output.toAbsolutePath().getParent());
                if (sheetOfFolder || (Files.isRegularFile(input) && Files.isSameFile(input, output))) {
                    throw new UserError(
                            "{0} es un archivo de entrada, y no se sobrescribe. Elija otro nombre.",
                            "{0} is an input file, and is never overwritten. Choose another name.", output);
                }
            }
        } catch (IOException e) {
            throw new UserError("No se puede escribir {0}.", "{0} cannot be written.", output);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft =
                file.resolveSibling("." + file.getFileName() + "." + Long.toHexString(System.nanoTime()) + ".part");
        draft.toFile().deleteOnExit();
        try {
            writeThrough(draft, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeThrough(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            content.writeTo(out);
        }
    }
}
