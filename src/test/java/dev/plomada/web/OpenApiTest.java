package dev.plomada.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.plomada.Inspection;
import dev.plomada.Shipped;
import dev.plomada.review.Submissions;
import dev.plomada.review.WaiverFile;
import dev.plomada.review.Waivers;
import dev.plomada.text.Language;
import dev.plomada.web.TestServer.Field;
import dev.plomada.yaml.YamlNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    private static final TestServer WEB = new TestServer(4);

    private final YamlNode description =
            Submissions.yaml(WEB.get("/api/v1/openapi.yaml").body());
    private final Set<String> fieldsSeen = new TreeSet<>();

    OpenApiTest() throws Exception {}

    @AfterAll
    static void stop() {
        WEB.close();
    }

    @Test
    void describesExactlyTheRoutesThatThereAre() {
        List<String> described = new ArrayList<>();
        description
                .get("paths")
                .map()
                .forEach((path, methods) -> methods.map()
                        .keySet()
                        .forEach(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path)));

        assertThat(WEB.server.routes())
                .containsExactlyInAnyOrderElementsOf(described)
                .contains("POST /api/v1/check");
    }

    @Test
    void itAndTheManualDescribeEveryFieldOfAReport() throws Exception {
        Inspection first = Submissions.inspect("casa-zona4-fallas", "", Shipped.ENGLISH);
        Waivers waivers = new Waivers(first.report().findings().stream()
                .map(finding -> Submissions.accept(first, finding))
                .toList());
        String report = WEB.post(
                        "/api/v1/check?all=true",
                        new Field(
                                "file",
                                "b.xlsx",
                                Submissions.workbook(
                                        "casa-zona4-fallas",
                                        "set: {C1.cover: x, MI.sandSize: 5, VE1.stirrups: Ø4 c/18}")),
                        new Field("since", "a.xlsx", first.content().get()),
                        TestServer.text("waivers", WaiverFile.write(waivers, Language.EN)))
                .body();

        conforms(new ObjectMapper().readTree(report), schema("Report"));
        assertThat(fieldsSeen).contains("waiver", "since", "needs", "uses", "ratio", "found", "before");
        assertThat(Files.readString(Path.of("docs", "reports.md")))
                .contains(fieldsSeen.stream().map(field -> "`" + field + "`").toList());
        new ObjectMapper().readTree(WEB.get("/api/v1/packs").body()).forEach(pack -> conforms(pack, schema("Pack")));
    }

    private YamlNode schema(String name) {
        return description.get("components").get("schemas").require(name);
    }

    private void conforms(JsonNode value, YamlNode declared) {
        YamlNode schema =
                declared.has("$ref") ? schema(declared.get("$ref").text().replaceAll(".*/", "")) : declared;
        if (value.isArray()) {
            value.forEach(item -> conforms(item, schema.require("items")));
        } else if (value.isObject()) {
            assertThat(schema.get("required").texts()).allMatch(value::has);
            value.properties().forEach(field -> {
                fieldsSeen.add(field.getKey());
                conforms(field.getValue(), schema.get("properties").require(field.getKey()));
            });
        } else if (schema.has("enum")) {
            assertThat(schema.get("enum").texts()).contains(value.asText());
        }
    }
}
