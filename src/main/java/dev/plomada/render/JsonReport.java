package dev.plomada.render;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.plomada.report.Accepted;
import dev.plomada.report.Amount;
import dev.plomada.report.Changes;
import dev.plomada.report.Citation;
import dev.plomada.report.Finding;
import dev.plomada.report.Measure;
import dev.plomada.report.Notice;
import dev.plomada.report.Report;
import dev.plomada.report.Subject;
import dev.plomada.report.Summary;
import dev.plomada.report.Waiver;
import dev.plomada.schema.Topic;
import dev.plomada.text.Language;
import dev.plomada.text.Numerals;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report for programs. Its fields are spelt out here, and not taken from the records, because they are a contract. */
public final class JsonReport {
    public static final int SCHEMA_VERSION = 1;

    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator json;

    private JsonReport(JsonGenerator json) {
        this.json = json;
    }

    /** Indented, or on one line. Either way it ends in a line break. */
    public static void write(Report report, OutputStream out, boolean indented) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            if (indented) {
                Separators separators = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("");
                json.setPrettyPrinter(
                        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            }
            new JsonReport(json).report(report);
            json.writeRaw('\n');
        }
    }

    private void report(Report report) throws IOException {
        json.writeStartObject();
        json.writeNumberField("schemaVersion", SCHEMA_VERSION);
        object("source", report.source(), this::source);
        texts("language", report.language().code());
        object(
                "project",
                report.building(),
                building -> texts("name", building.name(), "responsible", building.responsible()));
        objects("packs", report.packs(), this::pack);
        list("topics", report.topics().stream().map(Topic::code).toList());
        list("topicsLeftOut", report.topicsLeftOut().stream().map(Topic::code).toList());
        texts("verdict", report.verdict().code());
        object("summary", report.summary(), this::summary);
        objects("findings", report.findings(), this::finding);
        if (!report.waivers().isEmpty()) {
            objects("waivers", report.waivers(), this::waiverOutcome);
        }
        if (report.changes() != null) {
            object("since", report.changes(), this::changes);
        }
        objects("problems", report.problems(), this::notice);
        objects("notes", report.notes(), this::notice);
        objects(
                "checklist",
                report.checklist(),
                item -> texts(
                        "pack",
                        item.pack(),
                        "article",
                        item.article(),
                        "reason",
                        item.reason().code(),
                        "message",
                        item.message()));
        objects(
                "columns",
                report.columns(),
                column -> texts(
                        "cell",
                        column.cell(),
                        "header",
                        column.header(),
                        "kind",
                        column.kind(),
                        "field",
                        column.field(),
                        "meaning",
                        column.meaning()));
        json.writeEndObject();
    }

    private void pack(Report.PackUsed pack) throws IOException {
        texts(
                "id",
                pack.id(),
                "version",
                pack.version(),
                "sha256",
                pack.sha256(),
                "name",
                pack.name(),
                "title",
                pack.title(),
                "edition",
                pack.edition());
        unlessEmpty("notice", pack.notice());
    }

    private void summary(Summary summary) throws IOException {
        json.writeNumberField("pass", summary.pass());
        json.writeNumberField("fail", summary.fail());
        json.writeNumberField("missing", summary.missing());
        json.writeNumberField("review", summary.review());
        if (summary.waived() > 0) {
            json.writeNumberField("waived", summary.waived());
        }
    }

    private void finding(Finding finding) throws IOException {
        Citation citation = finding.citation();
        texts(
                "status",
                finding.status().code(),
                "pack",
                citation.pack(),
                "article",
                citation.article(),
                "rule",
                citation.rule(),
                "topic",
                citation.topic().code());
        subject(finding.subject());
        texts("cell", finding.cell());
        if (finding.measure() != null) {
            measure(finding.measure());
        }
        unlessEmpty("found", finding.found());
        texts("message", finding.message());
        unlessEmpty("remedy", finding.remedy());
        if (!finding.inputs().isEmpty()) {
            list("inputs", finding.inputs());
        }
        if (!finding.needs().isEmpty()) {
            objects(
                    "needs",
                    finding.needs(),
                    need -> texts("sheet", need.sheet(), "column", need.column(), "cell", need.cell()));
        }
        if (!finding.uses().isEmpty()) {
            list("uses", finding.uses());
        }
        if (finding.waiver() != null) {
            object("waiver", finding.waiver(), this::waiver);
        }
    }

    private void waiver(Waiver waiver) throws IOException {
        texts(
                "name",
                waiver.name(),
                "reason",
                waiver.reason(),
                "date",
                waiver.date().toString());
        texts("value", waiver.finding().value());
        unlessEmpty("limit", waiver.finding().limit());
    }

    private void waiverOutcome(Waiver.Outcome outcome) throws IOException {
        Accepted accepted = outcome.waiver().finding();
        texts("state", outcome.state().code(), "rule", accepted.rule());
        texts("kind", accepted.kind(), "element", accepted.element());
        unlessEmpty("level", accepted.level());
        waiver(outcome.waiver());
        unlessEmpty("message", outcome.message());
    }

    private void changes(Changes changes) throws IOException {
        object("source", changes.earlier(), this::source);
        json.writeObjectFieldStart("summary");
        for (Changes.State state : Changes.State.values()) {
            json.writeNumberField(state.code(), changes.count(state));
        }
        json.writeEndObject();
        objects("changes", changes.items(), this::change);
    }

    private void change(Changes.Change change) throws IOException {
        texts("state", change.state().code(), "pack", change.pack(), "article", change.article());
        texts("rule", change.rule());
        subject(change.subject());
        unlessEmpty("before", change.before() == null ? "" : change.before().code());
        unlessEmpty("now", change.now() == null ? "" : change.now().code());
        unlessEmpty("cell", change.cell());
        texts("message", change.message());
    }

    private void subject(Subject subject) throws IOException {
        texts("kind", subject.kind(), "element", subject.element());
        unlessEmpty("level", subject.level());
    }

    private void source(Report.Source source) throws IOException {
        texts("file", source.file(), "sha256", source.sha256());
    }

    private void measure(Measure measure) throws IOException {
        amount("actual", measure.actual());
        texts("comparison", measure.comparison());
        amount("limit", measure.limit());
        if (measure.ratio() != null) {
            number("ratio", measure.ratio());
        }
        texts("working", measure.working());
    }

    private void amount(String name, @Nullable Amount amount) throws IOException {
        if (amount != null) {
            json.writeObjectFieldStart(name);
            number("value", amount.value());
            texts("unit", amount.unit());
            json.writeEndObject();
        }
    }

    private void notice(Notice notice) throws IOException {
        json.writeStringField("cell", notice.cell());
        texts("message", notice.message());
    }

    /** The same digits on every Java version, and no ".0" on a whole number. */
    private void number(String name, double value) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(Numerals.format(value, 12, Language.EN));
    }

    private void texts(String... namesAndValues) throws IOException {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            json.writeStringField(namesAndValues[i], namesAndValues[i + 1]);
        }
    }

    private void unlessEmpty(String name, String value) throws IOException {
        if (!value.isEmpty()) {
            json.writeStringField(name, value);
        }
    }

    private void list(String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    private <T> void object(String name, T item, Fields<T> fields) throws IOException {
        json.writeObjectFieldStart(name);
        fields.write(item);
        json.writeEndObject();
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
