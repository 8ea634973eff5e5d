package dev.plomada.review;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.report.Subject;
import dev.plomada.report.Verdict;
import dev.plomada.text.EditedText;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads an earlier submission from its JSON report, one finding at a time. */
public final class EarlierJson {
    private static final int SCHEMA_VERSION = 1;
    private static final int OPENING_BYTES = 64;

    private EarlierJson() {}

    public static boolean looksLike(byte[] content) {
        byte[] opening = Arrays.copyOf(content, Math.min(content.length, OPENING_BYTES));
        return EditedText.decode(opening).strip().startsWith("{")
                || new String(opening, StandardCharsets.UTF_8).startsWith("\uFEFF{");
    }

    public static Earlier read(String name, byte[] content) {
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode rest = mapper.createObjectNode();
        List<Earlier.Objection> objections = new ArrayList<>();
        boolean hasFindings = false;
        try (JsonParser json = mapper.createParser(content)) {
            json.nextToken();
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && field.equals("findings")) {
                    hasFindings = true;
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        add(mapper.readTree(json), objections);
                    }
                } else {
                    rest.set(field, mapper.readTree(json));
                }
            }
            if (!hasFindings || rest.path("schemaVersion").asInt() != SCHEMA_VERSION || json.nextToken() != null) {
                throw new IOException("not one report");
            }
        } catch (IOException e) {
            throw new UserError(
                    "{0} no es un informe JSON de Plomada sobre una sola planilla.",
                    "{0} is not a Plomada JSON report on one schedule.", Names.quote(name));
        }
        if (rest.path("verdict").asText().equals(Verdict.UNREADABLE.code())) {
            throw new UserError(
                    "{0} informa sobre una planilla ilegible, y no hay con qué comparar.",
                    "{0} reports on an unreadable schedule, so there is nothing to compare with.", Names.quote(name));
        }
        JsonNode source = rest.path("source");
        return new Earlier(
                new Report.Source(
                        source.path("file").asText(name), source.path("sha256").asText()),
                objections);
    }

    private static void add(JsonNode finding, List<Earlier.Objection> objections) throws IOException {
        String code = text(finding, "status");
        Status status = Arrays.stream(Status.values())
                .filter(known -> known.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new IOException("an unknown status"));
        if (Earlier.isTracked(status)) {
            String kind = text(finding, "kind");
            Subject subject = new Subject(
                    kind, kind, text(finding, "element"), finding.path("level").asText());
            objections.add(new Earlier.Objection(
                    status, text(finding, "pack"), text(finding, "article"), text(finding, "rule"), subject));
        }
    }

    private static String text(JsonNode finding, String field) throws IOException {
        if (!finding.path(field).isTextual()) {
            throw new IOException("a finding without " + field);
        }
        return finding.path(field).asText();
    }
}
