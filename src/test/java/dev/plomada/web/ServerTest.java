package dev.plomada.web;

import static dev.plomada.web.TestServer.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plomada.Fixture;
import dev.plomada.Shipped;
import dev.plomada.cli.Main;
import dev.plomada.review.Submissions;
import dev.plomada.text.Language;
import dev.plomada.text.UserError;
import dev.plomada.web.TestServer.Field;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
    private static final String CHECK = "/api/v1/check";
    private static final TestServer WEB = new TestServer(16);
    private static final Field GALPON = new Field("file", "galpon.xlsx", Submissions.workbook("galpon", ""));

    @AfterAll
    static void stop() {
        WEB.close();
    }

    @Test
    void concurrentAnswersAreEachTheCommandLines() throws Exception {
        List<Callable<Boolean>> requests = new ArrayList<>();
        for (Fixture fixture : Fixture.all()) {
            Path file = Shipped.fixture(fixture.name());
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            Main.run(
                    new String[] {"check", file.toString(), "--format", "json", "--lang", "es"},
                    expected,
                    new ByteArrayOutputStream());
            Field upload = new Field("file", file.getFileName().toString(), Files.readAllBytes(file));
            requests.add(() -> {
                HttpResponse<String> answer = WEB.post(CHECK + "?lang=es", upload);
                assertThat(answer.body()).isEqualTo(expected.toString(StandardCharsets.UTF_8));
                return answer.statusCode() == 200;
            });
        }
        ExecutorService clients = Executors.newFixedThreadPool(4);
        for (int round = 0; round < 4; round++) {
            for (Future<Boolean> answer : clients.invokeAll(requests)) {
                assertThat(answer.get()).isTrue();
            }
        }
        clients.shutdown();
    }

    @Test
    void anUnreadableFileGets422AndItsReport() throws Exception {
        for (byte[] content : List.of(new byte[0], Arrays.copyOf(GALPON.content(), 900))) {
            HttpResponse<String> answer = WEB.post(CHECK, new Field("file", "/casa/año.xlsx", content));

            assertThat(answer.statusCode()).isEqualTo(422);
            assertThat(answer.body()).contains("\"verdict\": \"unreadable\"", "\"file\": \"año.xlsx\"");
        }
    }

    @Test
    void aBadRequestIsToldWhy() throws Exception {
        byte[] cut = Arrays.copyOf(TestServer.form(GALPON), 5000);
        List<HttpResponse<String>> answers = List.of(
                WEB.post(CHECK, text("other", "x")),
                WEB.post(CHECK, GALPON, GALPON),
                WEB.post(CHECK, GALPON, text("code", "marte")),
                WEB.post(CHECK, GALPON, text("format", "doc")),
                WEB.post(CHECK, GALPON, text("waivers", "version: 9")),
                WEB.post(CHECK, GALPON, text("mapping", "sheets: {Hoja: {is: nada}}")),
                WEB.post(CHECK, GALPON, text("since", "{}")),
                WEB.post("/api/v1/waivers", text("withdraw", "0")),
                WEB.post(CHECK, "text/plain", BodyPublishers.ofString("x")),
                WEB.post(CHECK, TestServer.FORM_TYPE, BodyPublishers.ofByteArray(cut)));

        assertThat(answers).allSatisfy(answer -> {
            assertThat(answer.statusCode()).as(answer.body()).isEqualTo(400);
            assertThat(answer.body()).startsWith("{\"error\":").doesNotContain("Exception");
        });
    }

    @Test
    void anUploadPastTheLimitGets413AndHurtsNoOther() throws Exception {
        byte[] large = TestServer.form(new Field("file", "grande.xlsx", new byte[4 * TestServer.UPLOAD_BYTES]));
        for (int i = 0; i < 6; i++) {
            HttpResponse<String> answer = WEB.post(
                    CHECK,
                    TestServer.FORM_TYPE,
                    i == 0
                            ? BodyPublishers.ofByteArray(large)
                            : BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)));

            assertThat(answer.statusCode()).isEqualTo(413);
            assertThat(answer.body()).contains("2 MB");
        }
        assertThat(WEB.post(CHECK, GALPON).statusCode()).isEqualTo(200);
    }

    @Test
    void overloadGets503AndPasses() throws Exception {
        try (TestServer small = new TestServer(1)) {
            Socket[] slow = new Socket[1];
            // The slow client may itself be turned away by a request of this test, and then tries again.
            TestServer.await("the only place is taken", () -> {
                if (slow[0] != null) {
                    slow[0].close();
                }
                slow[0] = new Socket("127.0.0.1", small.uri("/").getPort());
                slow[0].getOutputStream()
                        .write(("POST " + CHECK
                                        + " HTTP/1.1\r\nHost: x\r\nExpect: 100-continue\r\nContent-Length: 999\r\nContent-Type: "
                                        + TestServer.FORM_TYPE + "\r\n\r\n")
                                .getBytes(StandardCharsets.US_ASCII));
                return new String(slow[0].getInputStream().readNBytes(12), StandardCharsets.US_ASCII).endsWith("100");
            });
            HttpResponse<String> refused = small.post(CHECK, GALPON);

            assertThat(refused.statusCode()).isEqualTo(503);
            assertThat(refused.headers().firstValue("Retry-After")).isPresent();
            assertThat(small.get("/health").statusCode()).isEqualTo(200);
            slow[0].close();
            TestServer.await("it serves again", () -> small.post(CHECK, GALPON).statusCode() == 200);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/rules",
                "/rules?view=coverage&q=5",
                "/health",
                "/api/v1/packs",
                "/assets/app.js",
                "/nothing"
            })
    void everyAnswerHasAStrictPolicyAndNoInlineScript(String path) throws Exception {
        HttpResponse<String> answer = WEB.get(path);

        assertThat(answer.statusCode()).isEqualTo(path.equals("/nothing") ? 404 : 200);
        assertThat(answer.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'")
                .doesNotContain("unsafe", "*");
        assertThat(answer.body()).doesNotContain("<script>", " style=", " onclick=", "https://");
    }

    @Test
    void servesOnlyTheSamplesAndAssetsThatItLists() throws Exception {
        assertThat(WEB.get("/samples/galpon.xlsx").statusCode()).isEqualTo(200);
        assertThat(WEB.get("/samples/sources").statusCode()).isEqualTo(404);
        assertThat(WEB.get("/assets/Server.class").statusCode()).isEqualTo(404);
    }

    @Test
    void aFileNameStaysTextInTheHeader() throws Exception {
        HttpResponse<String> answer =
                WEB.post(CHECK, new Field("file", "año; <b>.xlsx", GALPON.content()), text("format", "html"));

        assertThat(answer.headers().firstValue("Content-Disposition"))
                .hasValue(
                        "attachment; filename=\"a_o___b_-findings.html\"; filename*=UTF-8''a%C3%B1o%3B%20%3Cb%3E-findings.html");
    }

    @Test
    void thePageHoldsOnePageOfFindingsHoweverManyThereAre() throws Exception {
        StringBuilder csv = new StringBuilder("ID;Sección (cm);Armadura;Estribos\n");
        for (int i = 0; i < 510; i++) {
            csv.append("C").append(i).append(";20x40;6Ø12;Ø6 c/20\n");
        }
        Field file = new Field("file", "Columnas.csv", csv.toString().getBytes(StandardCharsets.UTF_8));
        Field[] fields = {file, text("code", "cirsoc-501-2007"), text("status", "fail")};

        assertThat(WEB.post("/report", fields).body().split("<article ")).hasSize(1 + 25);
        assertThat(WEB.post("/report?page=999", fields).body()).contains("501 to 510 of 510");
    }

    @Test
    void picksUpAnEditedRuleAndKeepsItWhileTheFileIsBroken(@TempDir Path folder) throws Exception {
        Path pack = Files.createDirectory(folder.resolve("local"));
        Files.writeString(
                pack.resolve("pack.yaml"), "{id: local, title: Local, edition: '1', source: Prueba, version: 1.0.0}");
        String rule = """
                rule "wall-height"
                  @article("1") @topic("geometry") @es("Alto") @en("Height")
                when
                  $w : Wall()
                then
                  check.atMost($w.%s, m(%d));
                end
                """;
        Path file = Files.writeString(pack.resolve("rules.drl"), rule.formatted("height", 7));
        try (TestServer live = new TestServer(4, folder)) {
            Callable<String> check =
                    () -> live.post(CHECK, GALPON, text("code", "local")).body();
            assertThat(check.call()).contains("\"fail\": 0");

            Files.writeString(file, rule.formatted("height", 5));
            TestServer.await("the edit applies", () -> check.call().contains("\"verdict\": \"noncompliant\""));
            String sound = check.call();

            Files.writeString(file, rule.formatted("heigth", 9));
            TestServer.await(
                    "the mistake is seen", () -> live.get("/health").body().contains("stale"));
            assertThat(check.call()).isEqualTo(sound);
            assertThat(live.get("/").body()).contains("The rule files have mistakes", "rules.drl:6");
            assertThat(live.post("/report", GALPON).body()).contains("rules.drl:6");

            Files.writeString(file, rule.formatted("height", 9));
            TestServer.await("the repair applies", () -> check.call().contains("\"fail\": 0"));
            assertThat(live.get("/").body()).doesNotContain("The rule files have mistakes");
        }
    }

    @Test
    void aPortInUseIsAClearMessage() {
        Settings taken = Settings.of("127.0.0.1", WEB.uri("/").getPort(), Language.EN, 1);
        try (LiveRules rules = LiveRules.watch(List.of(), () -> Shipped.PLOMADA, unused -> {})) {
            assertThatThrownBy(() -> Server.start(taken, rules, unused -> {}))
                    .isInstanceOf(UserError.class)
                    .hasMessageContaining("--port");
        }
    }
}
