package dev.plomada.web;

import dev.plomada.sheet.Limits;
import dev.plomada.text.Language;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The HTTP server: its routes, the headers of every answer, and how failures are told. */
public final class Server implements AutoCloseable {
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
                    + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "no-referrer",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    /** A client that is cut off while it sends sees a broken connection, and never the reason. */
    private static final long MOST_DISCARDED = 512L * Limits.MEGABYTE;

    private static final int ABORT = -1;

    /** What takes the fields of a form. */
    private interface FormHandler {
        void handle(Context request, Upload upload) throws IOException;
    }

    private final Settings settings;
    private final Consumer<Phrase> log;
    private final Gate gate;
    private final Javalin javalin;

    private Server(Settings settings, LiveRules rules, Consumer<Phrase> log) {
        this.settings = settings;
        this.log = log;
        this.gate = new Gate(settings);
        Pages pages = new Pages(settings, rules, Samples.find(rules.current().plomada()));
        this.javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.http.prefer405over404 = true;
            route(config.routes, pages, new Checks(rules), new Api(rules));
        });
    }

    /** The rules are compiled by now, so whatever answers is ready. Throws {@link UserError} if the address cannot be had. */
    public static Server start(Settings settings, LiveRules rules, Consumer<Phrase> log) {
        Server server = new Server(settings, rules, log);
        try {
            server.javalin.start(settings.host(), settings.port());
        } catch (JavalinException taken) {
            throw new UserError(
                    "No se puede atender en {0}, puerto {1}: puede estar ocupado. Elija otro con --port o --host.",
                    "Cannot listen on {0}, port {1}: it may be in use. Choose another with --port or --host.",
                    settings.host(),
                    settings.port());
        }
        return server;
    }

    public String address() {
        String host = settings.host();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + javalin.port() + "/";
    }

    public void join() throws InterruptedException {
        javalin.jettyServer().server().join();
    }

    @Override
    public void close() {
        javalin.stop();
    }

    /** Each as "GET /health". */
    List<String> routes() {
        return javalin.unsafe.internalRouter.allHttpHandlers().stream()
                .map(handler -> handler.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod())
                .map(endpoint -> endpoint.method.name() + " " + endpoint.path)
                .toList();
    }

    private void route(RoutesConfig routes, Pages pages, Checks checks, Api api) {
        routes.before(request -> {
            HEADERS.forEach(request::header);
            Replies.setLanguage(
                    request,
                    Language.parse(Objects.toString(request.queryParam("lang"), ""))
                            .orElse(settings.language()));
        });
        routes.get("/", pages::home);
        routes.get("/rules", pages::rules);
        routes.get("/assets/{name}", Assets::serve);
        routes.get("/samples/{name}", pages::sample);
        routes.post("/report", form(checks::page));
        routes.get("/health", api::health);
        routes.get("/api/v1/packs", api::packs);
        routes.get("/api/v1/template", api::template);
        routes.get("/api/v1/openapi.yaml", Assets::openApi);
        routes.post("/api/v1/check", form(checks::report));
        routes.post("/api/v1/waivers", form(WaiverEdits::apply));
        routes.exception(Exception.class, this::fail);
        routes.exception(HttpResponseException.class, this::fail);
    }

    private Handler form(FormHandler handler) {
        return request -> {
            try (Gate.Pass pass = gate.pass()) {
                pass.enter();
                Upload upload = Upload.read(request, settings.uploadBytes(), pass);
                Replies.setLanguage(request, upload.language(Replies.language(request)));
                pass.awaitTurn();
                handler.handle(request, upload);
            } catch (OutOfMemoryError exhausted) {
                // All that the check held is let go by now.
                throw new Refused(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        Phrase.of(
                                "Al servidor no le alcanzó la memoria. Pruebe más tarde, o use «plomada check».",
                                "The server ran out of memory. Try later, or use «plomada check»."));
            }
        };
    }

    private void fail(Exception failure, Context request) {
        Refused refusal = refusal(failure);
        try {
            if (request.res().isCommitted()) {
                // Half a report must not pass for a whole one.
                request.res().sendError(ABORT);
                return;
            }
            discardBody(request);
            request.res().reset();
            HEADERS.forEach(request::header);
            request.status(refusal.status());
            if (refusal.status() == HttpStatus.SERVICE_UNAVAILABLE) {
                request.header("Retry-After", "2");
            }
            Replies.json(request, Map.of("error", refusal.phrase().in(Replies.language(request))));
        } catch (IOException clientGone) {
            request.status(refusal.status());
        }
    }

    private Refused refusal(Exception failure) {
        if (failure instanceof Refused refused) {
            return refused;
        }
        if (failure instanceof UserError error) {
            return new Refused(HttpStatus.BAD_REQUEST, error.phrase());
        }
        if (failure instanceof HttpResponseException unrouted) {
            return new Refused(
                    HttpStatus.forStatus(unrouted.getStatus()),
                    Phrase.of(
                            "Esa dirección no existe, o no admite ese método.",
                            "There is no such address, or it does not take that method."));
        }
        if (!(failure instanceof IOException)) {
            // The message could quote an upload, and nothing of one is kept.
            StackTraceElement[] trace = failure.getStackTrace();
            log.accept(Phrase.of(
                    "Falló un pedido: {0} {1}",
                    "A request failed: {0} {1}", failure.getClass().getName(), trace.length == 0 ? "" : trace[0]));
        }
        return new Refused(
                HttpStatus.INTERNAL_SERVER_ERROR,
                Phrase.of("Plomada falló y no hay resultado.", "Plomada failed and there is no result."));
    }

    private static void discardBody(Context request) throws IOException {
        boolean notSentYet = request.header("Expect") != null && request.attribute(Upload.BEGUN) == null;
        if (!notSentYet && request.req().getContentLengthLong() <= MOST_DISCARDED) {
            InputStream in = request.req().getInputStream();
            byte[] buffer = new byte[1 << 16];
            long left = MOST_DISCARDED;
            for (int read = 0; read >= 0 && left > 0; read = in.read(buffer)) {
                left -= read;
            }
        }
    }
}
