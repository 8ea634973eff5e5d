package dev.plomada.web;

import dev.plomada.Plomada;
import dev.plomada.authoring.Catalogue;
import dev.plomada.engine.pack.Pack;
import dev.plomada.render.Format;
import dev.plomada.text.Language;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The routes that a browser visits. */
record Pages(Settings settings, LiveRules rules, Samples samples) {

    void home(Context request) throws IOException {
        Language language = language(request);
        String tooLarge = Upload.tooLarge(settings.uploadBytes()).phrase().in(language);
        Replies.html(
                request,
                "web/home",
                new HomePage(language, rules.current(), samples, settings.uploadBytes(), tooLarge));
    }

    void rules(Context request) throws IOException {
        LiveRules.Current current = rules.current();
        Plomada plomada = current.plomada();
        String id = parameter(request, "pack");
        Pack pack = id.isEmpty()
                ? plomada.packs().all().get(0)
                : plomada.packs().withId(id).orElseThrow(Refused::notFound);
        Catalogue catalogue = new Catalogue(pack, plomada.program(pack), language(request));
        Replies.html(
                request,
                "web/rules",
                new RulesPage(
                        current, catalogue, parameter(request, "view").equals("coverage"), parameter(request, "q")));
    }

    void sample(Context request) throws IOException {
        Samples.Sample sample = samples.named(request.pathParam("name"));
        Replies.attach(request, sample.name());
        Files.copy(sample.file(), Replies.stream(request, Format.XLSX.mediaType()));
    }

    /** The one asked for, else the browser's first that there is, else the server's. */
    private Language language(Context request) {
        List<String> accepted =
                List.of(Objects.toString(request.header("Accept-Language"), "").split(",", -1));
        return Stream.concat(Stream.of(parameter(request, "lang")), accepted.stream())
                .map(tag -> Language.parse(tag.strip().split("[-;]", -1)[0]))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(settings.language());
    }

    private static String parameter(Context request, String name) {
        return Objects.toString(request.queryParam(name), "").strip();
    }
}
