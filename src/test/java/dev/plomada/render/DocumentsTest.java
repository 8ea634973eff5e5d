package dev.plomada.render;

import static dev.plomada.review.Submissions.galpon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plomada.CheckOptions;
import dev.plomada.Fixture;
import dev.plomada.Inspection;
import dev.plomada.Shipped;
import dev.plomada.render.drawing.Drawings;
import dev.plomada.render.drawing.Figure;
import dev.plomada.render.drawing.StrengthBar;
import dev.plomada.report.Finding;
import dev.plomada.report.Report;
import dev.plomada.report.Status;
import dev.plomada.review.Earlier;
import dev.plomada.review.Submissions;
import dev.plomada.review.Waivers;
import dev.plomada.text.Language;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The PDF notice, the HTML file and its drawings. */
class DocumentsTest {
    private static final CheckOptions SPANISH = CheckOptions.in(Language.ES);

    private static String pdf(Inspection inspection) throws IOException {
        try (PDDocument document = Loader.loadPDF(Submissions.bytes(Format.PDF, inspection))) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    private static List<Double> widths(String svg, String style) {
        return Pattern.compile("class=\"" + style + "\"[^>]* width=\"([\\d.]+)\"")
                .matcher(svg)
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
    }

    static List<Fixture> fixtures() {
        return Fixture.all();
    }

    @Test
    void theNoticeHasAllThatAReviewerSigns() throws IOException {
        Inspection inspection = galpon("set: {project.title: 'Ñandú Ø ≤ φ √ 中', C2.cover: ~}", SPANISH);
        Report report = inspection.report();

        assertThat(pdf(inspection))
                .containsSubsequence(
                        "Acta de observaciones",
                        "NO CUMPLE",
                        "Ñandú Ø ≤ φ √ ?",
                        report.source().sha256(),
                        "CIRSOC 501, edición 2007",
                        report.packs().get(0).sha256(),
                        "art. 5.2.4(d)",
                        "1. Muro M1",
                        "2. Muro M3",
                        "art. 8.1.2.3",
                        "3. Muro M3",
                        "art. 9.1.5.4.4.2(b)",
                        ". Columna C1",
                        ". Columna C2",
                        "Datos que faltan",
                        (report.summary().fail() + 1) + ". Complete «Recubrimiento»",
                        "Lo que no se verificó",
                        "Temas enteros: obra",
                        "Lista de control",
                        "Firma y sello")
                .contains("Página 1 de");
    }

    @Test
    void theNoticeShowsWaiversAndChanges() throws IOException {
        Inspection first = galpon("", SPANISH);
        Waivers waivers = Waivers.NONE
                .with(Submissions.accept(first, Submissions.finding(first.report(), "9.1.5.4.4.2(b)", "C1")))
                .with(Submissions.accept(first, Submissions.finding(first.report(), "9.1.5.4.4.2(b)", "C2")));

        assertThat(pdf(galpon("remove: [C2]", SPANISH.withWaivers(waivers).withEarlier(Earlier.of(first.report())))))
                .containsSubsequence(
                        "1 exceptuada", "Excepciones aceptadas", "Revisora de prueba", "sin uso", "elemento eliminado");
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void everyFixturePrintsWholeWithItsPackNotices(Fixture fixture) throws IOException {
        Inspection inspection = Shipped.PLOMADA.inspect(Shipped.fixture(fixture.name()), SPANISH.withPasses(true));
        String pdf = pdf(inspection);
        String html = Submissions.text(Format.HTML, inspection);

        assertThat(pdf.chars().filter(letter -> letter == '?').count())
                .as("letters that the font lacks")
                .isLessThanOrEqualTo(Submissions.text(Format.JSON, inspection)
                        .chars()
                        .filter(letter -> letter == '?')
                        .count());
        for (Report.PackUsed pack : inspection.report().packs()) {
            String opening =
                    pack.notice().substring(0, Math.min(20, pack.notice().length()));
            assertThat(pdf).contains(pack.sha256(), opening);
            assertThat(html).contains(pack.sha256(), opening);
        }
        assertThat(html).doesNotContain("<script", "<link", "<img", "src=", "href=", "url(", "NaN");
    }

    @Test
    void anUnreadableFileStillGivesEachDocument() throws IOException {
        Inspection inspection =
                Shipped.PLOMADA.inspect("plano.pdf", "%PDF-1.4".getBytes(StandardCharsets.UTF_8), Shipped.ENGLISH);

        assertThat(pdf(inspection)).contains("UNREADABLE", "Nothing was checked");
        assertThat(Submissions.text(Format.HTML, inspection)).contains("Unreadable", "Nothing was checked");
    }

    @Test
    void markupInAWorkbookStaysText() {
        byte[] workbook = Submissions.workbook("casa-zona4-fallas", """
                set: {project.title: <marquee>, P11.id: '"><marquee>'}
                add: {column: [{like: C1, id: '"><marquee>'}]}
                """);
        String html = Submissions.text(Format.HTML, Shipped.PLOMADA.inspect("<marquee>.xlsx", workbook, SPANISH));

        assertThat(html).contains("&lt;marquee&gt;").doesNotContain("<marquee");
    }

    @Test
    void aWallIsDrawnToScaleWithOnlyTheFailingPartMarked() {
        Inspection house = Submissions.inspect("casa-zona4-fallas", "", SPANISH);
        Drawings drawings = new Drawings(house.schedule(), Language.ES);
        String wall = drawings.of(Submissions.finding(house.report(), "4.1.2(a)", "P11"))
                .get(0)
                .svg();
        List<Figure> tie = drawings.of(Submissions.finding(house.report(), "4.4.5.2", "VE1"));

        assertThat(widths(wall, "masonry fail").get(0) / widths(wall, "masonry").get(0))
                .isCloseTo(5.2 / 2.8, within(0.001));
        assertThat(wall).contains("5,2 m").doesNotContain("concrete fail");
        assertThat(tie.get(0).svg().split("<circle class=\"steel\"", -1)).hasSize(1 + 4);
        assertThat(tie.get(0).svg()).contains("steel fail hoop", "Ø6 c/20 cm");
        assertThat(widths(tie.get(1).svg(), "concrete fail"))
                .as("the beam over each of two panels")
                .hasSize(2);
    }

    @Test
    void aBarShowsDemandOverStrength() {
        Report report = Submissions.inspect("casa-zona4", "set: {C1.axial: 900}", SPANISH)
                .report();
        Finding overloaded = report.findings(Status.FAIL).stream()
                .filter(finding -> finding.measure().ratio() != null)
                .findFirst()
                .orElseThrow();
        String svg = StrengthBar.of(overloaded, Language.ES).orElseThrow().svg();

        assertThat(svg).contains("900 kN");
        assertThat(widths(svg, "demand fail").get(0))
                .isGreaterThan(widths(svg, "track").get(0));
    }
}
