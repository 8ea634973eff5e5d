package dev.plomada.render.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.ExceptionConverter;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import dev.plomada.render.ArticleGroup;
import dev.plomada.render.ChecklistLine;
import dev.plomada.render.Headline;
import dev.plomada.render.MissingData;
import dev.plomada.report.Changes;
import dev.plomada.report.Finding;
import dev.plomada.report.Notice;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.report.Verdict;
import dev.plomada.report.Waiver;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The notice of objections: what was checked and against what, what is objected to, and room for a signature. */
public final class PdfNotice {
    private static final int MOST_CELLS = 20;
    private static final int SHORT_DIGEST = 12;
    private static final float[] NUMBERED = {6, 94};
    private static final float[] BULLETED = {3, 97};
    private static final float[] LABELLED = {19, 81};

    private final Report report;
    private final Language language;
    private final Paper paper;
    private int number;

    private PdfNotice(Report report, Paper paper) {
        this.report = report;
        this.language = report.language();
        this.paper = paper;
    }

    public static void write(Report report, OutputStream out) throws IOException {
        Report.Source source = report.source();
        String digest = source.sha256().substring(0, Math.min(source.sha256().length(), SHORT_DIGEST));
        String footer = "Plomada · " + Names.quote(source.file()) + " · " + digest;
        try (Paper paper = new Paper(out, title(report) + ": " + source.file(), footer, report.language())) {
            new PdfNotice(report, paper).write();
        } catch (ExceptionConverter failure) {
            throw new IOException(failure);
        }
    }

    private static String title(Report report) {
        return report.verdict() == Verdict.COMPLIANT
                ? report.language().say("Informe de verificación", "Report of the check")
                : report.language().say("Acta de observaciones", "Notice of objections");
    }

    private void write() {
        opening();
        findings(Status.FAIL, language.say("Incumplimientos", "Violations"));
        findings(
                Status.REVIEW,
                language.say("Puntos que debe resolver el revisor", "Points for the reviewer to settle"));
        problems();
        missing();
        findings(Status.WAIVED, language.say("Excepciones aceptadas", "Exceptions accepted"));
        idleWaivers();
        if (report.changes() != null) {
            changes(report.changes());
        }
        findings(Status.PASS, language.say("Verificaciones que cumplen", "Checks that pass"));
        if (report.verdict() != Verdict.UNREADABLE) {
            notChecked();
        }
        List<ChecklistLine> manual = ChecklistLine.manual(report);
        heading(
                language.say(
                        "Lista de control: lo que debe verificar una persona", "Checklist: what a person must check"),
                manual.size());
        manual.forEach(item ->
                bullet("☐", paper.line(paper.bold(item.citation() + ":", 8.2f, Paper.INK), paper.plain(item.text()))));
        heading(
                language.say("Notas de lectura", "Reading notes"),
                report.notes().size());
        report.notes().forEach(note -> bullet("•", paper.line(paper.plain(note.describe()))));
        signature();
    }

    private void opening() {
        paper.block(
                0,
                paper.cell(
                        paper.line(paper.bold(title(report), 19, Paper.NAVY)),
                        paper.line(paper.plain(language.say(
                                "Verificación reglamentaria de planillas de mampostería",
                                "Masonry schedules checked against the building code")))));
        Color colour = new Color(
                switch (report.verdict()) {
                    case COMPLIANT -> 0x1C6B3F;
                    case NONCOMPLIANT -> 0xB3261E;
                    case INCOMPLETE -> 0x8A5A00;
                    case UNREADABLE -> 0x55616D;
                });
        PdfPCell verdict = paper.cell(
                paper.line(paper.bold(Headline.verdict(report).toUpperCase(Locale.ROOT), 14, colour)),
                paper.line(paper.plain(
                        report.verdict() == Verdict.UNREADABLE
                                ? language.say("No se verificó nada.", "Nothing was checked.")
                                : Headline.counts(report))));
        verdict.setBorder(Rectangle.LEFT);
        verdict.setBorderWidth(4);
        verdict.setBorderColor(colour);
        verdict.setUseBorderPadding(true);
        verdict.setBackgroundColor(new Color(0xF3F5F7));
        verdict.setPadding(10);
        verdict.setPaddingTop(2);
        paper.block(10, verdict);
        paper.block(0, paper.cell(paper.line(paper.plain(""))));
        fact(language.say("Obra", "Project"), stated(report.building().name()));
        fact(
                language.say("Responsable", "Responsible"),
                stated(report.building().responsible()));
        fact(
                language.say("Archivo", "File"),
                paper.line(paper.plain(report.source().file())),
                paper.line(paper.small("SHA-256 " + report.source().sha256())));
        for (Report.PackUsed pack : report.packs()) {
            List<Paragraph> lines = new ArrayList<>(List.of(
                    paper.line(paper.bold(Headline.edition(pack, language))),
                    paper.line(paper.plain(pack.title())),
                    paper.line(paper.small("SHA-256 " + pack.sha256()))));
            if (!pack.notice().isEmpty()) {
                lines.add(paper.line(paper.plain(pack.notice())));
            }
            fact(language.say("Reglamento", "Regulation"), lines.toArray(Paragraph[]::new));
        }
    }

    private Paragraph stated(String text) {
        return paper.line(
                text.isEmpty()
                        ? paper.small(language.say("La planilla no lo dice.", "The schedule does not say."))
                        : paper.plain(text));
    }

    private void fact(String label, Paragraph... lines) {
        PdfPCell name = paper.cell(paper.line(paper.bold(label, 9, Paper.GREY)));
        PdfPCell value = paper.cell(lines);
        for (PdfPCell cell : List.of(name, value)) {
            cell.setBorder(Rectangle.BOTTOM);
            cell.setPaddingBottom(6);
        }
        paper.row(1, LABELLED, name, value);
    }

    private void findings(Status status, String title) {
        List<Finding> findings = report.findings(status);
        heading(title, findings.size());
        for (ArticleGroup group : ArticleGroup.of(report, findings)) {
            paper.subheading(group.citation());
            group.findings().forEach(this::finding);
        }
    }

    private void finding(Finding finding) {
        List<Paragraph> lines = new ArrayList<>();
        lines.add(paper.line(paper.bold(finding.subject().describe()), paper.small("· " + finding.cell())));
        lines.add(paper.line(paper.plain(finding.message())));
        if (finding.measure() != null) {
            lines.add(paper.line(paper.small(
                    language.say("Cálculo: ", "Working: ") + finding.measure().working())));
        }
        if (finding.waiver() != null) {
            lines.add(paper.line(paper.bold(Headline.waiver(finding.waiver(), language))));
        } else if (!finding.remedy().isEmpty()) {
            lines.add(paper.line(
                    paper.bold(language.say("Qué cambiar:", "What to change:")), paper.plain(finding.remedy())));
        }
        if (finding.status().isObjection()) {
            numbered(lines.toArray(Paragraph[]::new));
        } else {
            bullet("•", lines.toArray(Paragraph[]::new));
        }
    }

    private void problems() {
        heading(
                language.say("Lo que no se pudo leer", "What could not be read"),
                report.problems().size());
        for (Notice problem : report.problems()) {
            numbered(paper.line(paper.plain(problem.describe())));
        }
    }

    private void missing() {
        List<MissingData> missing = MissingData.of(report);
        heading(language.say("Datos que faltan", "Missing data"), missing.size());
        for (MissingData data : missing) {
            numbered(
                    paper.line(paper.bold(data.request()), paper.plain(data.someCells(MOST_CELLS, language))),
                    paper.line(paper.small(
                            language.say("Sin eso no se verifica: ", "Not checked without it: ") + data.citations())));
        }
    }

    private void idleWaivers() {
        heading(
                language.say("Excepciones que no se aplicaron", "Waivers that were not applied"),
                report.idleWaivers().size());
        for (Waiver.Outcome idle : report.idleWaivers()) {
            bullet(
                    "•",
                    paper.line(
                            paper.bold(idle.waiver().finding().describe() + ": "
                                    + idle.state().label().in(language) + "."),
                            paper.plain(idle.message())),
                    paper.line(paper.small(Headline.waiver(idle.waiver(), language))));
        }
    }

    private void changes(Changes changes) {
        paper.heading(language.say("Cambios desde la entrega anterior", "Changes since the earlier submission"));
        paper.block(
                3,
                paper.cell(
                        paper.line(paper.bold(Headline.changes(changes, language))),
                        paper.line(paper.small(changes.earlier().file() + " · SHA-256 "
                                + changes.earlier().sha256()))));
        for (Changes.Change change : changes.items()) {
            paper.row(
                    0,
                    LABELLED,
                    paper.cell(paper.line(paper.bold(change.state().label().in(language)))),
                    paper.cell(paper.line(paper.plain(
                            change.citation() + " · " + change.subject().describe() + " · " + change.message()))));
        }
    }

    private void notChecked() {
        List<ChecklistLine> unstated = ChecklistLine.unstated(report);
        String topics = report.topicsLeftOut().stream()
                .map(topic -> topic.label().in(language))
                .collect(Collectors.joining(", "));
        heading(
                language.say("Lo que no se verificó", "What was not checked"),
                unstated.size() + (topics.isEmpty() ? 0 : 1));
        if (!topics.isEmpty()) {
            bullet(
                    "•",
                    paper.line(
                            paper.bold(language.say("Temas enteros:", "Whole topics:"), 8.2f, Paper.INK),
                            paper.plain(topics + ".")));
        }
        unstated.forEach(item ->
                bullet("•", paper.line(paper.bold(item.citation() + ":", 8.2f, Paper.INK), paper.plain(item.text()))));
    }

    private void signature() {
        paper.keepRoom(165);
        paper.heading(language.say("Revisión", "Review"));
        paper.block(3, paper.cell(paper.line(paper.plain(Headline.disclaimer(language)))));
        float[] widths = {47, 6, 47};
        paper.row(
                28,
                widths,
                blank("Nombre y matrícula del revisor", "Reviewer's name and licence number"),
                paper.cell(),
                blank("Expediente", "Case number"));
        paper.row(
                40,
                widths,
                blank("Firma y sello", "Signature and stamp"),
                paper.cell(),
                blank("Lugar y fecha", "Place and date"));
    }

    private PdfPCell blank(String spanish, String english) {
        PdfPCell cell = paper.cell(Paper.centred(paper.line(paper.small(language.say(spanish, english)))));
        cell.setBorder(Rectangle.TOP);
        cell.setBorderColor(Paper.INK);
        return cell;
    }

    private void heading(String title, int count) {
        if (count > 0) {
            paper.heading(title + " (" + count + ")");
        }
    }

    /** One count runs through every section, so that a reply can name an objection by its number alone. */
    private void numbered(Paragraph... lines) {
        Chunk label = paper.bold(++number + ".", number < 10_000 ? 9 : 7, Paper.INK);
        paper.row(2, NUMBERED, paper.cell(paper.line(label)), paper.cell(lines));
    }

    private void bullet(String sign, Paragraph... lines) {
        paper.row(0, BULLETED, paper.cell(paper.line(paper.plain(sign))), paper.cell(lines));
    }
}
