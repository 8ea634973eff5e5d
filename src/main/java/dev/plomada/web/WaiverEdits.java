package dev.plomada.web;

import dev.plomada.review.WaiverFile;
import dev.plomada.review.Waivers;
import dev.plomada.text.Language;
import dev.plomada.text.UserError;
import dev.plomada.yaml.Yaml;
import dev.plomada.yaml.YamlNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives a reviewer's waiver file back with one waiver more, or one fewer. */
final class WaiverEdits {
    private WaiverEdits() {}

    static void apply(Context request, Upload upload) throws IOException {
        Language language = Replies.language(request);
        String name = language.say("excepciones.yaml", "waivers.yaml");
        Waivers before = Checks.waivers(upload);
        String withdraw = upload.text("withdraw");
        Waivers after = withdraw.isEmpty() ? added(before, upload, name) : withdrawn(before, withdraw);
        Replies.attach(request, name);
        Replies.stream(request, "application/yaml")
                .write(WaiverFile.write(after, language).getBytes(StandardCharsets.UTF_8));
    }

    private static Waivers added(Waivers waivers, Upload upload, String file) {
        Map<String, YamlNode> signed = new HashMap<>();
        for (String field : List.of("name", "reason", "date")) {
            signed.put(field, YamlNode.ofText(file, 0, upload.text(field)));
        }
        YamlNode finding = Yaml.parse(file, upload.required("finding").content());
        return waivers.with(WaiverFile.waiver(finding.with(YamlNode.ofEntries(file, 0, signed))));
    }

    private static Waivers withdrawn(Waivers waivers, String place) {
        if (!place.matches("\\d{1,9}")
                || Integer.parseInt(place) >= waivers.all().size()) {
            throw new UserError("El archivo no tiene esa excepción.", "The file has no such waiver.");
        }
        return waivers.without(Integer.parseInt(place));
    }
}
