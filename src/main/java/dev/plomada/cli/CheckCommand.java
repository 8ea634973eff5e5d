package dev.plomada.cli;

import dev.plomada.CheckOptions;
import dev.plomada.Inspection;
import dev.plomada.Plomada;
import dev.plomada.render.Format;
import dev.plomada.report.Report;
import dev.plomada.report.Totals;
import dev.plomada.review.WaiverFile;
import dev.plomada.review.Waivers;
import dev.plomada.schedule.Mapping;
import dev.plomada.text.UserError;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plomada check}. */
@Command(name = "check", sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE|DIR", descriptionKey = "workbooks")
    List<Path> arguments = new ArrayList<>();

    @Option(names = "--code", paramLabel = "PACK")
    @Nullable
    String code;

    @Option(names = "--topics", paramLabel = "LIST", split = ",")
    @Nullable
    List<String> topics;

    @Option(names = "--all")
    boolean all;

    @Option(names = "--format", paramLabel = "FORMAT")
    Format format = Format.TEXT;

    @Option(names = "--output", paramLabel = "PATH")
    @Nullable
    Path output;

    @Option(names = "--since", paramLabel = "EARLIER")
    @Nullable
    Path since;

    @Option(names = "--waivers", paramLabel = "FILE")
    @Nullable
    Path waivers;

    @Option(names = "--mapping", paramLabel = "FILE")
    @Nullable
    Path mapping;

    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Terminal terminal;
    private final Totals totals = new Totals();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (format.isBinary() && output == null) {
            throw new UserError(
                    "El formato {0} se escribe en un archivo: agregue --output.",
                    "Format {0} is written to a file: add --output.", format.extension());
        }
        Plomada plomada = rules.loadSound(terminal);
        List<Path> workbooks = Workbooks.named(arguments, plomada);
        CheckOptions options = options(plomada, workbooks.size());
        List<Path> inputs = Stream.concat(
                        workbooks.stream(), Stream.of(mapping, since, waivers).filter(Objects::nonNull))
                .toList();
        if (output != null && !format.concatenates() && (workbooks.size() > 1 || Files.isDirectory(output))) {
            Map<Path, Path> files = ReportFiles.in(output, workbooks, inputs, format, terminal.language());
            checkEach(plomada, workbooks, options, files);
        } else if (workbooks.size() > 1 && !format.concatenates()) {
            throw new UserError(
                    "Ese formato es de una sola planilla y hay {0}. Use --output con una carpeta, o --format jsonl.",
                    "That format is for one schedule and there are {0}. Use --output with a folder, or --format jsonl.",
                    workbooks.size());
        } else if (output == null) {
            checkAll(plomada, workbooks, options, terminal.out());
        } else {
            Output.protect(output, inputs);
            Output.write(output, out -> checkAll(plomada, workbooks, options, out));
        }
        if (workbooks.size() > 1 && (format != Format.TEXT || output != null)) {
            terminal.messages().print(totals.describe(terminal.language()));
        }
        return totals.verdict().exitStatus();
    }

    private CheckOptions options(Plomada plomada, int workbooks) {
        if (since != null && workbooks > 1) {
            throw new UserError(
                    "--since compara una sola planilla con su entrega anterior, y hay {0}.",
                    "--since compares one schedule with its earlier submission, and there are {0}.", workbooks);
        }
        CheckOptions options = CheckOptions.in(terminal.language())
                .withCode(code == null ? null : plomada.packs().named(code).id())
                .withTopics(topics == null ? null : CheckOptions.topicsNamed(topics))
                .withPasses(all)
                .withMapping(mapping == null ? Mapping.NONE : Mapping.read(mapping))
                .withWaivers(waivers == null ? Waivers.NONE : WaiverFile.read(waivers));
        return since == null ? options : options.withEarlier(plomada.earlier(since, options));
    }

    private void checkAll(Plomada plomada, List<Path> workbooks, CheckOptions options, OutputStream out)
            throws IOException {
        boolean severalTexts = workbooks.size() > 1 && format == Format.TEXT;
        Progress progress = progress(workbooks);
        Function<Path, Inspection> check = workbook -> format == Format.HTML || format == Format.XLSX
                ? plomada.inspect(workbook, options)
                : Inspection.of(plomada.check(workbook, options));
        InOrder.run(workbooks, check, inspection -> {
            format.write(inspection, out);
            if (severalTexts) {
                out.write('\n');
            }
            totals.add(inspection.report());
            progress.advance();
        });
        if (severalTexts) {
            out.write(totals.describe(terminal.language()).getBytes(StandardCharsets.UTF_8));
        }
        out.flush();
    }

    private void checkEach(Plomada plomada, List<Path> workbooks, CheckOptions options, Map<Path, Path> files)
            throws IOException {
        Progress progress = progress(workbooks);
        Function<Path, Report> checkAndWrite = workbook -> {
            Inspection inspection = plomada.inspect(workbook, options);
            Output.write(Objects.requireNonNull(files.get(workbook)), out -> format.write(inspection, out));
            return inspection.report();
        };
        InOrder.run(workbooks, checkAndWrite, report -> {
            totals.add(report);
            progress.advance();
        });
    }

    private Progress progress(List<Path> workbooks) {
        return new Progress(
                terminal.messages(), workbooks.size(), output != null && Boolean.getBoolean("plomada.terminal"));
    }
}
