package dev.plomada.render;

import dev.plomada.Inspection;
import dev.plomada.render.html.HtmlReport;
import dev.plomada.render.pdf.PdfNotice;
import dev.plomada.render.xlsx.MarkedWorkbook;
import dev.plomada.text.Language;
import java.io.IOException;
import java.io.OutputStream;

/** The forms that a report can take. */
public enum Format {
    TEXT("txt", "text/plain; charset=utf-8"),
    JSON("json", "application/json"),
    JSONL("jsonl", "application/jsonl"),
    HTML("html", "text/html; charset=utf-8"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    PDF("pdf", "application/pdf");

    private final String extension;
    private final String mediaType;

    Format(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Whether the reports of several workbooks can follow one another in one stream. */
    public boolean concatenates() {
        return this == TEXT || this == JSONL;
    }

    public boolean isBinary() {
        return this == XLSX || this == PDF;
    }

    /** What to call the report on a workbook. It never is the workbook's own name. */
    public String fileName(String workbook, Language language) {
        int dot = workbook.lastIndexOf('.');
        return (dot > 0 ? workbook.substring(0, dot) : workbook)
                + language.say("-observaciones.", "-findings.")
                + extension;
    }

    /** Leaves the stream open. */
    public void write(Inspection inspection, OutputStream out) throws IOException {
        switch (this) {
            case TEXT -> TextReport.write(inspection.report(), out);
            case JSON -> JsonReport.write(inspection.report(), out, true);
            case JSONL -> JsonReport.write(inspection.report(), out, false);
            case HTML -> HtmlReport.write(inspection, out);
            case XLSX -> MarkedWorkbook.write(inspection, out);
            case PDF -> PdfNotice.write(inspection.report(), out);
        }
    }
}
