package dev.plomada.web;

import dev.plomada.render.html.HtmlReport;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** The page's own files, from the jar. Only those named here are served. */
final class Assets {
    private static final String CSS = "text/css; charset=utf-8";
    private static final String SCRIPT = "text/javascript; charset=utf-8";
    private static final Map<String, String> TYPES =
            Map.of("app.css", CSS, "app.js", SCRIPT, "server.js", SCRIPT, "logo.svg", "image/svg+xml");

    private Assets() {}

    static void serve(Context request) throws IOException {
        String name = request.pathParam("name");
        String type = TYPES.get(name);
        if (name.equals("report.css")) {
            Replies.stream(request, CSS).write(HtmlReport.styleSheet().getBytes(StandardCharsets.UTF_8));
        } else if (type != null) {
            send(request, name, type);
        } else {
            throw Refused.notFound();
        }
    }

    static void openApi(Context request) throws IOException {
        send(request, "openapi.yaml", "application/yaml");
    }

    private static void send(Context request, String name, String type) throws IOException {
        try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
            in.transferTo(Replies.stream(request, type));
        }
    }
}
