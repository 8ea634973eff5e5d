package dev.plomada.cli;

import dev.plomada.CheckOptions;
import dev.plomada.Plomada;
import dev.plomada.render.Format;
import dev.plomada.report.Totals;
import dev.plomada.schedule.Mapping;
import dev.plomada.schema.Topic;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
        Plomada plomada = rules.loadSound(terminal);
        CheckOptions options = CheckOptions.in(terminal.language())
                .withCode(code == null ? null : plomada.packs().named(code).id())
                .withTopics(
                        topics == null
                                ? null
                                : topics.stream().map(CheckCommand::topic).collect(Collectors.toSet()))
                .withPasses(all)
                .withMapping(mapping == null ? Mapping.NONE : Mapping.read(mapping));
        List<Path> workbooks = Workbooks.named(arguments, plomada);
        if (workbooks.size() > 1 && !format.concatenates()) {
            throw new UserError(
                    "Ese formato es de una sola planilla y hay {0}. Use --format jsonl.",
                    "That format is for one schedule and there are {0}. Use --format jsonl.", workbooks.size());
        }
        if (output == null) {
            checkAll(plomada, workbooks, options, terminal.out());
        } else {
            Output.protect(
                    output,
                    Stream.concat(workbooks.stream(), Stream.ofNullable(mapping))
                            .toList());
            Output.write(output, out -> checkAll(plomada, workbooks, options, out));
        }
        return totals.verdict().exitStatus();
    }

    private void checkAll(Plomada plomada, List<Path> workbooks, CheckOptions options, OutputStream out)
            throws IOException {
        boolean several = workbooks.size() > 1;
        Progress progress = new Progress(
                terminal.messages(), workbooks.size(), output != null && Boolean.getBoolean("plomada.terminal"));
        InOrder.run(workbooks, workbook -> plomada.check(workbook, options), report -> {
            format.write(report, out);
            if (several && format == Format.TEXT) {
                out.write('\n');
            }
            totals.add(report);
            progress.advance();
        });
        if (several && format == Format.TEXT) {
            out.write(totals.describe(terminal.language()).getBytes(StandardCharsets.UTF_8));
        }
        out.flush();
        if (several && (format != Format.TEXT || output != null)) {
            terminal.messages().print(totals.describe(terminal.language()));
        }
    }

    private static Topic topic(String name) {
        return Topic.parse(name)
                .orElseThrow(() -> new UserError(
                        "{0} no es un tema; use: {1}.",
                        "{0} is not a topic; use: {1}.",
                        Names.quote(name),
                        Arrays.stream(Topic.values()).map(Topic::code).collect(Collectors.joining(", "))));
    }
}
