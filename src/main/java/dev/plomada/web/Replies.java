package dev.plomada.web;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.plomada.render.Format;
import dev.plomada.render.html.Templates;
import dev.plomada.text.Language;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** The ways in which routes answer. */
final class Replies {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String LANGUAGE = "language";

    private Replies() {}

    static void setLanguage(Context request, Language language) {
        request.attribute(LANGUAGE, language);
    }

    static Language language(Context request) {
        Language language = request.attribute(LANGUAGE);
        return language == null ? Language.EN : language;
    }

    /** Straight to the client, so that a long report is never held whole. */
    static OutputStream stream(Context request, String mediaType) throws IOException {
        request.contentType(mediaType);
        return request.res().getOutputStream();
    }

    static void json(Context request, Object value) throws IOException {
        stream(request, Format.JSON.mediaType()).write(JSON.writeValueAsBytes(value));
    }

    static void html(Context request, String template, Object model) throws IOException {
        Templates.render(template, model, stream(request, Format.HTML.mediaType()));
    }

    /** The name may be a user's, so nothing of it goes into the header unencoded. */
    static void attach(Context request, String name) {
        String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        request.header(
                Header.CONTENT_DISPOSITION,
                "attachment; filename=\"" + name.replaceAll("[^A-Za-z0-9._-]", "_") + "\"; filename*=UTF-8''"
                        + encoded);
    }
}
