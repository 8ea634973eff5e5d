package dev.plomada;

import dev.plomada.engine.Futures;
import dev.plomada.engine.ProgramCache;
import dev.plomada.engine.RuleBase;
import dev.plomada.engine.compile.Program;
import dev.plomada.engine.pack.Pack;
import dev.plomada.engine.pack.Packs;
import dev.plomada.report.Notice;
import dev.plomada.report.Report;
import dev.plomada.review.Earlier;
import dev.plomada.review.EarlierJson;
import dev.plomada.schedule.Reading;
import dev.plomada.schedule.Remark;
import dev.plomada.schedule.ScheduleReader;
import dev.plomada.schema.Schema;
import dev.plomada.schema.UnitSystem;
import dev.plomada.sheet.Book;
import dev.plomada.sheet.Books;
import dev.plomada.text.Digest;
import dev.plomada.text.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Checks masonry schedules against a building code. An instance keeps the rules as they were when it was made, and
 * serves any number of threads.
 *
 * <p>A workbook that cannot be read gives a report with the verdict {@code unreadable}. A broken pack or mapping, or an
 * unknown regulation in the options, throws {@link UserError}.
 */
public final class Plomada {
    private final Packs packs;
    private final ProgramCache cache;
    private final Consumer<Pack> onCompile;
    private final ScheduleReader projectReader = new ScheduleReader(Schema.builtIn(), UnitSystem.N_MM, false);
    private final Map<String, Program> programs = new ConcurrentHashMap<>();
    private final Map<String, RuleBase> ruleBases = new ConcurrentHashMap<>();
    private final Map<String, ScheduleReader> readers = new ConcurrentHashMap<>();

    /** Calls {@code onCompile} before a pack is compiled, which takes seconds. */
    public Plomada(Packs packs, ProgramCache cache, Consumer<Pack> onCompile) {
        this.packs = packs;
        this.cache = cache;
        this.onCompile = onCompile;
    }

    /** With the packs that ship with the program, joined and replaced by those in any folders given. */
    public static Plomada load(Path... ruleFolders) {
        return load(List.of(ruleFolders), pack -> {});
    }

    public static Plomada load(List<Path> ruleFolders, Consumer<Pack> onCompile) {
        List<Path> folders = new ArrayList<>(List.of(Packs.builtInFolder()));
        folders.addAll(ruleFolders);
        return new Plomada(Packs.load(folders), ProgramCache.ofUser(), onCompile);
    }

    /** Checks a file, or a folder of CSV files. */
    public Report check(Path workbook, CheckOptions options) {
        return inspect(workbook, options).report();
    }

    /** Checks a file held in memory. */
    public Report check(String name, byte[] content, CheckOptions options) {
        return inspect(name, content, options).report();
    }

    public Inspection inspect(Path workbook, CheckOptions options) {
        Path name = workbook.toAbsolutePath().normalize().getFileName();
        return open(String.valueOf(name), () -> Books.open(workbook), () -> contentOf(workbook), options);
    }

    public Inspection inspect(String name, byte[] content, CheckOptions options) {
        return open(name, () -> Books.open(name, content), () -> content, options);
    }

    public Inspection inspect(Book book, CheckOptions options) {
        return inspect(book, Inspection.NO_FILE, options);
    }

    /** Reads an earlier submission, a workbook or its JSON report, for {@link CheckOptions#withEarlier}. */
    public Earlier earlier(Path file, CheckOptions options) {
        return Files.isDirectory(file)
                ? Earlier.of(check(file, options.withEarlier(null)))
                : earlier(String.valueOf(file.getFileName()), Books.content(file), options);
    }

    public Earlier earlier(String name, byte[] content, CheckOptions options) {
        return EarlierJson.looksLike(content)
                ? EarlierJson.read(name, content)
                : Earlier.of(check(name, content, options.withEarlier(null).withPasses(false)));
    }

    private Inspection inspect(Book book, Supplier<byte[]> content, CheckOptions options) {
        Pack pack;
        List<Remark> notes = new ArrayList<>();
        try {
            pack = new RegulationChoice(packs, projectReader, book, options).choose(notes);
        } catch (RegulationChoice.Undecided undecided) {
            return new Inspection(
                    Reports.unreadable(book, undecided.problems(), options.language()), book, null, content);
        }
        // The first check under a pack loads its rules on another core while the workbook is read.
        CompletableFuture<RuleBase> rules = ruleBases.containsKey(pack.id())
                ? CompletableFuture.completedFuture(ruleBase(pack))
                : CompletableFuture.supplyAsync(() -> ruleBase(pack));
        Reading reading = reader(pack).read(book, options.mapping());
        return new Inspection(
                Reports.of(book, reading, notes, Futures.await(rules), options), book, reading.schedule(), content);
    }

    /** The workbooks in a folder and below it, in path order. */
    public List<Path> workbooksIn(Path folder) {
        return Books.find(folder, projectReader::isProjectSheet);
    }

    public Packs packs() {
        return packs;
    }

    /** The pack's rules, compiled. Throws {@link Defects} for a broken pack. */
    public Program program(Pack pack) {
        return programs.computeIfAbsent(pack.id(), id -> cache.load(pack, onCompile));
    }

    /** The pack's rules, ready to run. Throws {@link Defects} for a broken pack. */
    public RuleBase ruleBase(Pack pack) {
        return ruleBases.computeIfAbsent(pack.id(), id -> new RuleBase(pack, program(pack)));
    }

    public ScheduleReader reader(Pack pack) {
        return readers.computeIfAbsent(
                pack.id(), id -> new ScheduleReader(pack.schema(), pack.units(), pack.barNumbers()));
    }

    private Inspection open(String name, Supplier<Book> opener, Supplier<byte[]> content, CheckOptions options) {
        Book book;
        try {
            book = opener.get();
        } catch (UserError refusal) {
            Notice problem = new Notice(null, refusal.phrase().in(options.language()));
            byte[] bytes = content.get();
            Report.Source source = new Report.Source(name, bytes.length == 0 ? "" : Digest.of(bytes));
            return Inspection.of(Report.unreadable(source, options.language(), List.of(problem)));
        }
        return inspect(book, content, options);
    }

    private static byte[] contentOf(Path file) {
        try {
            return Books.content(file);
        } catch (UserError unreadable) {
            return new byte[0];
        }
    }
}
