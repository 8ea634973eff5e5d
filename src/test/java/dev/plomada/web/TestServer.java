package dev.plomada.web;

import dev.plomada.Plomada;
import dev.plomada.Shipped;
import dev.plomada.text.Language;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** A server on a free loopback port, and a client for it. */
final class TestServer implements AutoCloseable {
    static final int UPLOAD_BYTES = 2 << 20;
    static final String FORM_TYPE = "multipart/form-data; boundary=frontera";

    final Server server;
    private final LiveRules rules;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** A field of a form; with no file name, a text. */
    record Field(String name, String file, byte[] content) {}

    TestServer(int places, Path... ruleFolders) {
        rules = LiveRules.watch(
                List.of(ruleFolders),
                () -> ruleFolders.length == 0 ? Shipped.PLOMADA : Plomada.load(ruleFolders),
                unused -> {});
        server = Server.start(
                new Settings("127.0.0.1", 0, Language.EN, UPLOAD_BYTES, places),
                rules,
                message -> System.err.println(message.en()));
    }

    static Field text(String name, String value) {
        return new Field(name, null, value.getBytes(StandardCharsets.UTF_8));
    }

    static byte[] form(Field... fields) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (Field field : fields) {
            String file = field.file() == null ? "" : "; filename=\"" + field.file() + "\"";
            body.writeBytes(
                    ("--frontera\r\nContent-Disposition: form-data; name=\"" + field.name() + "\"" + file + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            body.writeBytes(field.content());
            body.writeBytes("\r\n".getBytes(StandardCharsets.UTF_8));
        }
        body.writeBytes("--frontera--\r\n".getBytes(StandardCharsets.UTF_8));
        return body.toByteArray();
    }

    /** Waits for something that happens on another thread. The bound only keeps a failure from hanging the build. */
    static void await(String what, Callable<Boolean> condition) {
        Exception last = null;
        for (int tries = 0; tries < 600; tries++) {
            try {
                Thread.sleep(tries == 0 ? 0 : 100);
                if (condition.call()) {
                    return;
                }
            } catch (Exception notYet) {
                last = notYet;
            }
        }
        throw new AssertionError("It never came about that " + what, last);
    }

    URI uri(String path) {
        return URI.create(server.address()).resolve(path);
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(uri(path)).build(), HttpResponse.BodyHandlers.ofString(StandardCharsets.UTF_8));
    }

    HttpResponse<String> post(String path, Field... fields) throws IOException, InterruptedException {
        return post(path, FORM_TYPE, HttpRequest.BodyPublishers.ofByteArray(form(fields)));
    }

    HttpResponse<String> post(String path, String type, HttpRequest.BodyPublisher body)
            throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(uri(path))
                        .header("Content-Type", type)
                        .POST(body)
                        .build(),
                HttpResponse.BodyHandlers.ofString(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        server.close();
        rules.close();
    }
}
