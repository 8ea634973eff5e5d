package dev.plomada.render;

import dev.plomada.report.Changes;
import dev.plomada.report.Finding;
import dev.plomada.report.Notice;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.report.Verdict;
import dev.plomada.report.Waiver;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The report for a terminal: the verdict, then violations, then everything that could bury them. */
public final class TextReport {
    private static final int MOST_CELLS = 12;
    private static final int SHORT_DIGEST = 12;

    private final Report report;
    private final Language language;
    private final Writer out;

    private TextReport(Report report, OutputStream stream) {
        this.report = report;
        this.language = report.language();
        this.out = new java.io.BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    public static void write(Report report, OutputStream stream) throws IOException {
        TextReport text = new TextReport(report, stream);
        if (report.verdict() == Verdict.UNREADABLE) {
            text.unreadable();
        } else {
            text.whole();
        }
        text.out.flush();
    }

    private void unreadable() throws IOException {
        line(verdict() + " " + report.problems().get(0).describe());
        for (Notice problem : report.problems().subList(1, report.problems().size())) {
            line("  " + problem.describe());
        }
    }

    private void whole() throws IOException {
        line(verdict() + " " + Headline.counts(report));
        if (!report.building().name().isEmpty()) {
            line(language.say("Obra: {0}", "Project: {0}", report.building().name()));
        }
        for (Report.PackUsed pack : report.packs()) {
            line(language.say(
                    "Reglamento: {0}, edición {1} (reglas {2}, {3})",
                    "Regulation: {0}, {1} edition (rules {2}, {3})",
                    pack.name(),
                    pack.edition(),
                    pack.version(),
                    pack.sha256().substring(0, SHORT_DIGEST)));
            if (!pack.notice().isEmpty()) {
                line("  " + pack.notice());
            }
        }
        if (report.changes() != null) {
            changes(report.changes());
        }
        findings(Status.FAIL, language.say("INCUMPLIMIENTOS", "VIOLATIONS"));
        findings(Status.REVIEW, language.say("A REVISAR", "TO REVIEW"));
        notices(report.problems(), language.say("NO SE PUDO LEER", "COULD NOT BE READ"));
        missing();
        findings(Status.WAIVED, language.say("EXCEPTUADAS POR EL REVISOR", "WAIVED BY THE REVIEWER"));
        idleWaivers();
        findings(Status.PASS, language.say("CUMPLEN", "PASSES"));
        notices(report.notes(), language.say("NOTAS DE LECTURA", "READING NOTES"));
        checklist();
        columns();
        line("");
        line(Headline.disclaimer(language));
    }

    private String verdict() {
        return report.source().file() + ": "
                + report.verdict().label().in(language).toUpperCase(Locale.ROOT) + ".";
    }

    private void findings(Status status, String title) throws IOException {
        List<Finding> findings = report.findings(status);
        heading(title, findings.size());
        int number = 0;
        for (Finding finding : findings) {
            line(++number + ". " + finding.citation().describe() + " · "
                    + finding.subject().describe() + " · " + finding.cell());
            line("   " + finding.message());
            if (finding.measure() != null) {
                line(language.say("   Cálculo: ", "   Working: ")
                        + finding.measure().working());
            }
            if (finding.waiver() != null) {
                line("   " + Headline.waiver(finding.waiver(), language));
            } else if (!finding.remedy().isEmpty()) {
                line(language.say("   Qué cambiar: ", "   What to change: ") + finding.remedy());
            }
        }
    }

    private void changes(Changes changes) throws IOException {
        line("");
        line(language.say(
                        "CAMBIOS DESDE {0}",
                        "CHANGES SINCE {0}", changes.earlier().file()) + " (" + Headline.changes(changes, language)
                + ")");
        for (Changes.Change change : changes.items()) {
            line("- " + change.state().label().in(language).toUpperCase(Locale.ROOT) + ": " + change.citation() + " · "
                    + change.subject().describe() + " · " + change.message());
        }
    }

    private void idleWaivers() throws IOException {
        List<Waiver.Outcome> idle = report.idleWaivers();
        heading(language.say("EXCEPCIONES QUE NO SE APLICARON", "WAIVERS THAT WERE NOT APPLIED"), idle.size());
        for (Waiver.Outcome outcome : idle) {
            line("- " + outcome.state().label().in(language).toUpperCase(Locale.ROOT) + ": "
                    + outcome.waiver().finding().describe() + " · " + outcome.message());
            line("  " + Headline.waiver(outcome.waiver(), language));
        }
    }

    private void missing() throws IOException {
        List<MissingData> missing = MissingData.of(report);
        heading(language.say("DATOS QUE FALTAN", "MISSING DATA"), missing.size());
        for (MissingData data : missing) {
            line("- " + data.request() + " " + data.someCells(MOST_CELLS, language));
            line(language.say("  Sin eso no se verifica: ", "  Not checked without it: ") + data.citations());
        }
    }

    private void notices(List<Notice> notices, String title) throws IOException {
        heading(title, notices.size());
        for (Notice notice : notices) {
            line("- " + notice.describe());
        }
    }

    private void checklist() throws IOException {
        List<ChecklistLine> manual = ChecklistLine.manual(report);
        heading(
                language.say(
                        "LISTA DE CONTROL: lo que debe verificar una persona", "CHECKLIST: what a person must check"),
                manual.size());
        for (ChecklistLine item : manual) {
            line("[ ] " + item.citation() + ": " + item.text());
        }
        List<ChecklistLine> unstated = ChecklistLine.unstated(report);
        heading(
                language.say(
                        "SIN VERIFICAR: piden datos opcionales (plomada template --full)",
                        "NOT CHECKED: they take optional data (plomada template --full)"),
                unstated.size());
        for (ChecklistLine item : unstated) {
            line("[ ] " + item.citation() + ": " + item.text());
        }
    }

    private void columns() throws IOException {
        Map<String, List<String>> bySheet = new LinkedHashMap<>();
        for (Report.ColumnRead column : report.columns()) {
            int split = column.cell().lastIndexOf('!');
            String meaning = column.header().equals(column.meaning())
                    ? column.header()
                    : Names.quote(column.header()) + " → " + column.meaning();
            bySheet.computeIfAbsent(column.cell().substring(0, split), sheet -> new ArrayList<>())
                    .add(column.cell().substring(split + 1) + " " + meaning);
        }
        heading(
                language.say("CÓMO SE LEYÓ CADA COLUMNA", "HOW EACH COLUMN WAS READ"),
                report.columns().size());
        for (Map.Entry<String, List<String>> sheet : bySheet.entrySet()) {
            line("- " + sheet.getKey() + ": " + String.join("; ", sheet.getValue()));
        }
    }

    private void heading(String title, int count) throws IOException {
        if (count > 0) {
            line("");
            line(title + " (" + count + ")");
        }
    }

    /** A name in a workbook must not be able to start a line of its own or to steer the terminal. */
    private void line(String text) throws IOException {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
        }
        out.write(letters);
        out.write('\n');
    }
}
