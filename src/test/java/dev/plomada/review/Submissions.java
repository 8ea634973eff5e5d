package dev.plomada.review;

import dev.plomada.CheckOptions;
import dev.plomada.Fixture;
import dev.plomada.Inspection;
import dev.plomada.Shipped;
import dev.plomada.render.Format;
import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import dev.plomada.report.Waiver;
import dev.plomada.text.Language;
import dev.plomada.yaml.Yaml;
import dev.plomada.yaml.YamlNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;

/** Variants of the fixtures, and what tests of reports do with them. */
public final class Submissions {
    public static final String TIE_SPACING = "column-tie-spacing";

    private Submissions() {}

    /** A fixture's workbook after changes written as in a case: set, add and remove. */
    public static byte[] workbook(String fixture, String changes) {
        Fixture base = Fixture.named(fixture);
        try {
            return Fixture.workbook(base.pack(), base.draft().change(yaml(changes)), Language.ES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Inspection inspect(String fixture, String changes, CheckOptions options) {
        return Shipped.PLOMADA.inspect(fixture + ".xlsx", workbook(fixture, changes), options);
    }

    public static Inspection galpon(String changes, CheckOptions options) {
        return inspect("galpon", changes, options);
    }

    public static Finding finding(Report report, String article, String element) {
        return report.findings().stream()
                .filter(finding -> finding.citation().article().equals(article)
                        && finding.subject().element().equals(element))
                .findFirst()
                .orElseThrow();
    }

    public static Waiver accept(Inspection inspection, Finding finding) {
        return new Waiver(
                Acceptance.of(inspection.report(), new Cells(inspection.book())).describe(finding),
                "Revisora de prueba",
                "Ensayo de carga adjunto",
                LocalDate.of(2027, 3, 1));
    }

    public static byte[] bytes(Format format, Inspection inspection) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            format.write(inspection, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static String text(Format format, Inspection inspection) {
        return new String(bytes(format, inspection), StandardCharsets.UTF_8);
    }

    public static YamlNode yaml(String text) {
        return Yaml.parse("test.yaml", text.getBytes(StandardCharsets.UTF_8));
    }
}
