package dev.plomada.render.html;

import dev.plomada.Inspection;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The report as one HTML file, which has no script and loads nothing. */
public final class HtmlReport {
    private HtmlReport() {}

    public static void write(Inspection inspection, OutputStream out) throws IOException {
        Templates.render("report/file", new ReportView(inspection, Integer.MAX_VALUE), out);
    }

    public static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
