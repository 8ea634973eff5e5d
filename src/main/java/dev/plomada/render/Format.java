package dev.plomada.render;

import dev.plomada.report.Report;
import java.io.IOException;
import java.io.OutputStream;

/** The forms that a report can take. */
public enum Format {
    TEXT("txt"),
    JSON("json"),
    JSONL("jsonl");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    public String extension() {
        return extension;
    }

    /** Whether the reports of several workbooks can follow one another in one stream. */
    public boolean concatenates() {
        return this == TEXT || this == JSONL;
    }

    /** Leaves the stream open. */
    public void write(Report report, OutputStream out) throws IOException {
        switch (this) {
            case TEXT -> TextReport.write(report, out);
            case JSON -> JsonReport.write(report, out, true);
            case JSONL -> JsonReport.write(report, out, false);
        }
    }
}
