package dev.plomada.web;

import dev.plomada.CheckOptions;
import dev.plomada.Inspection;
import dev.plomada.Plomada;
import dev.plomada.render.Format;
import dev.plomada.report.Report;
import dev.plomada.report.Verdict;
import dev.plomada.review.WaiverFile;
import dev.plomada.review.Waivers;
import dev.plomada.schedule.Mapping;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import dev.plomada.yaml.Defects;
import dev.plomada.yaml.Yaml;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The routes that check a workbook. Nothing is kept, so the page sends it again for each filter and each download. */
record Checks(LiveRules rules) {
    /** Wording a pass takes memory, and nobody reads this many. */
    private static final int MOST_PASSES_ON_PAGE = 20_000;

    void report(Context request, Upload upload) throws IOException {
        Plomada plomada = rules.current().plomada();
        Language language = Replies.language(request);
        Format format = format(upload.text("format"));
        CheckOptions options = options(plomada, upload, language).withPasses(Boolean.parseBoolean(upload.text("all")));
        Inspection inspection = inspect(plomada, upload, options);
        request.status(status(inspection.report()));
        if (format.isBinary() || format == Format.HTML) {
            Replies.attach(request, format.fileName(inspection.report().source().file(), language));
        }
        format.write(inspection, Replies.stream(request, format.mediaType()));
    }

    void page(Context request, Upload upload) throws IOException {
        LiveRules.Current current = rules.current();
        CheckOptions options = options(current.plomada(), upload, Replies.language(request));
        Inspection inspection = inspect(current.plomada(), upload, options);
        int passes = inspection.report().summary().pass();
        if (inspection.book() != null && passes > 0 && passes <= MOST_PASSES_ON_PAGE) {
            inspection = current.plomada().inspect(inspection.book(), options.withPasses(true));
        }
        request.status(status(inspection.report()));
        Replies.html(request, "web/result", ResultPage.of(inspection, Filter.of(upload), current.defect()));
    }

    static Waivers waivers(Upload upload) {
        return upload.file("waivers")
                .map(file -> WaiverFile.read(Yaml.parse(file.name(), file.content())))
                .orElse(Waivers.NONE);
    }

    private static Inspection inspect(Plomada plomada, Upload upload, CheckOptions options) {
        Upload.Part file = upload.required("file");
        try {
            return plomada.inspect(file.name(), file.content(), options);
        } catch (Defects defects) {
            // Either the mapping names what the regulation lacks, or a rule never ends, which is no fault of the
            // request.
            boolean ofMapping = upload.file("mapping")
                    .filter(mapping ->
                            mapping.name().equals(defects.all().get(0).file()))
                    .isPresent();
            throw ofMapping ? defects : new Refused(HttpStatus.INTERNAL_SERVER_ERROR, defects.phrase());
        }
    }

    private static CheckOptions options(Plomada plomada, Upload upload, Language language) {
        String code = upload.text("code");
        String topics = upload.text("topics");
        CheckOptions options = CheckOptions.in(language)
                .withCode(code.isEmpty() ? null : plomada.packs().named(code).id())
                .withTopics(topics.isEmpty() ? null : CheckOptions.topicsNamed(List.of(topics.split(",", -1))))
                .withMapping(upload.file("mapping")
                        .map(file -> Mapping.of(Yaml.parse(file.name(), file.content())))
                        .orElse(Mapping.NONE))
                .withWaivers(waivers(upload));
        return upload.file("since")
                .map(file -> options.withEarlier(plomada.earlier(file.name(), file.content(), options)))
                .orElse(options);
    }

    private static Format format(String name) {
        return name.isEmpty()
                ? Format.JSON
                : Arrays.stream(Format.values())
                        .filter(format -> format.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new UserError(
                                "{0} no es un formato; use text, json, jsonl, html, xlsx o pdf.",
                                "{0} is not a format; use text, json, jsonl, html, xlsx or pdf.", Names.quote(name)));
    }

    private static HttpStatus status(Report report) {
        return report.verdict() == Verdict.UNREADABLE ? HttpStatus.UNPROCESSABLE_CONTENT : HttpStatus.OK;
    }
}
