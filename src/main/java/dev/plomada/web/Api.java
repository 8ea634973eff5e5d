package dev.plomada.web;

import dev.plomada.Plomada;
import dev.plomada.engine.pack.Manifest;
import dev.plomada.engine.pack.Pack;
import dev.plomada.engine.pack.Packs;
import dev.plomada.render.Format;
import dev.plomada.render.template.Template;
import dev.plomada.text.Language;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The routes for programs that take no upload. */
record Api(LiveRules rules) {

    void health(Context request) throws IOException {
        LiveRules.Current current = rules.current();
        Map<String, Object> health = new LinkedHashMap<>();
        health.put("status", "ready");
        health.put("rules", current.defect() == null ? "current" : "stale");
        if (current.defect() != null) {
            health.put("defect", current.defect().in(Replies.language(request)));
        }
        Replies.json(request, health);
    }

    void packs(Context request) throws IOException {
        Plomada plomada = rules.current().plomada();
        Replies.json(
                request,
                plomada.packs().all().stream()
                        .map(pack -> describe(plomada, pack, Replies.language(request)))
                        .toList());
    }

    void template(Context request) throws IOException {
        Packs packs = rules.current().plomada().packs();
        Language language = Replies.language(request);
        String asked = Objects.toString(request.queryParam("code"), "");
        String code = asked.isBlank() ? null : packs.named(asked).id();
        Replies.attach(request, language.say("planilla", "schedule") + (code == null ? "" : "-" + code) + ".xlsx");
        boolean full = Boolean.parseBoolean(request.queryParam("full"));
        Template.writeBlank(packs, code, language, full, Replies.stream(request, Format.XLSX.mediaType()));
    }

    private static Map<String, Object> describe(Plomada plomada, Pack pack, Language language) {
        Manifest manifest = pack.manifest();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", pack.id());
        fields.put("version", manifest.version());
        fields.put("sha256", pack.files().sha256());
        fields.put("name", manifest.name());
        fields.put("title", manifest.title().in(language));
        fields.put("edition", manifest.edition());
        fields.put("extends", manifest.parent());
        fields.put("notice", manifest.notice().in(language));
        fields.put("rules", plomada.program(pack).rules().size());
        fields.values().removeIf(""::equals);
        return fields;
    }
}
