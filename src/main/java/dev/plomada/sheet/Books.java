package dev.plomada.sheet;

import dev.plomada.text.Digest;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Opens workbooks, telling their type by content. Any number of threads may do so at once. */
public final class Books {
    private Books() {}

    /** Reads a file, or a folder of CSV files. Throws {@link UserError} when it is no readable workbook. */
    public static Book open(Path path) {
        return Files.isDirectory(path) ? openFolder(path) : open(Folders.name(path), content(path));
    }

    /** Reads a file held in memory, never writing it to disk. Throws {@link UserError} when it is no workbook. */
    public static Book open(String name, byte[] content) {
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        Budget budget = new Budget(file);
        checkSize(file, content.length);
        try {
            if (isZip(content)) {
                return XlsxReader.read(content, budget);
            }
            if (isCompound(content)) {
                return XlsReader.read(content, budget);
            }
            Grid grid = new CsvReader(file, content, budget).read(new CellPool(budget, false));
            return new Book(file, Digest.of(content), List.of(grid), List.of());
        } catch (UserError e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The libraries report bad content with all manner of unchecked exceptions.
            throw Refusal.DAMAGED.of(file);
        } catch (OutOfMemoryError e) {
            // The limits keep one workbook within the heap, but not several large ones at once.
            throw budget.outOfMemory();
        }
    }

    /** The bytes of a file. Throws {@link UserError} when it is missing, empty, unreadable or too large. */
    public static byte[] content(Path path) {
        String file = Folders.name(path);
        if (Files.isDirectory(path)) {
            throw Refusal.FOLDER.of(file);
        }
        try {
            new Budget(file).checkFileSize(Files.size(path), Limits.FILE_BYTES);
            byte[] content = Files.isRegularFile(path) ? Files.readAllBytes(path) : readStream(path);
            checkSize(file, content.length);
            return content;
        } catch (NoSuchFileException e) {
            throw Refusal.MISSING.of(file);
        } catch (IOException e) {
            throw Refusal.UNREADABLE.of(file);
        }
    }

    /**
     * Every workbook under a folder, in path order, without lock files or hidden files. A folder with a CSV file whose
     * base name satisfies the predicate is one workbook; spreadsheets beside that file are workbooks of their own.
     */
    public static List<Path> find(Path folder, Predicate<String> isProjectSheetName) {
        if (!Files.exists(folder)) {
            throw Refusal.MISSING.of(Folders.name(folder));
        }
        return Files.isDirectory(folder) ? Folders.find(folder, isProjectSheetName) : List.of(folder);
    }

    private static Book openFolder(Path folder) {
        String name = Folders.name(folder);
        Budget budget = new Budget(name);
        CellPool pool = new CellPool(budget, false);
        Digest digest = new Digest();
        List<Grid> grids = new ArrayList<>();
        List<Phrase> problems = new ArrayList<>();
        for (Path path : csvFiles(folder, budget)) {
            String file = Folders.name(path);
            try {
                byte[] content = content(path);
                digest.add(file, content);
                if (isZip(content) || isCompound(content)) {
                    throw Refusal.NOT_TEXT.of(file);
                }
                grids.add(new CsvReader(file, content, budget).read(pool));
            } catch (Budget.Exceeded e) {
                throw e;
            } catch (UserError e) {
                problems.add(e.phrase());
            }
        }
        return new Book(name, digest.hex(), List.copyOf(grids), List.copyOf(problems));
    }

    private static List<Path> csvFiles(Path folder, Budget budget) {
        try {
            List<Path> files = Folders.csvFiles(folder);
            if (files.isEmpty()) {
                throw Refusal.NO_CSV.of(budget.file());
            }
            long bytes = 0;
            for (Path file : files) {
                bytes += Files.exists(file) ? Files.size(file) : 0;
            }
            budget.checkFileSize(bytes, Limits.FILE_BYTES);
            return files;
        } catch (IOException e) {
            throw Refusal.UNREADABLE.of(budget.file());
        }
    }

    /** A pipe does not tell its size beforehand. */
    private static byte[] readStream(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(Limits.FILE_BYTES + 1);
        }
    }

    private static void checkSize(String file, int bytes) {
        if (bytes == 0) {
            throw Refusal.EMPTY.of(file);
        }
        new Budget(file).checkFileSize(bytes, Limits.FILE_BYTES);
    }

    private static boolean isZip(byte[] content) {
        return PlainText.startsWith(content, 'P', 'K', 3, 4) || PlainText.startsWith(content, 'P', 'K', 5, 6);
    }

    /** The container of .xls and .doc files, and of any Office file that has a password. */
    private static boolean isCompound(byte[] content) {
        return PlainText.startsWith(content, 0xD0, 0xCF, 0x11, 0xE0);
    }
}
