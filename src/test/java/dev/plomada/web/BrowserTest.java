package dev.plomada.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plomada.Shipped;
import dev.plomada.review.Submissions;
import dev.plomada.review.WaiverFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser. Without one these are skipped, unless {@code -Dplomada.browser=required}. */
class BrowserTest {
    private static final Path GALPON = Shipped.fixture("galpon");
    private static final Path HOUSE = Shipped.fixture("casa-zona4-fallas");

    @TempDir
    static Path downloads;

    private static Browser browser;
    private static TestServer web;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = Browser.open(downloads).orElse(null);
        if (browser == null) {
            String missing = "Chromium and chromedriver are not both on the PATH";
            assertThat(System.getProperty("plomada.browser")).as(missing).isNotEqualTo("required");
            System.out.println("Skipping the browser tests: " + missing + ".");
        } else {
            web = new TestServer(16);
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            web.close();
        }
    }

    @BeforeEach
    void openThePage() {
        assumeTrue(browser != null);
        browser.resize(1280, 900);
        browser.driver.get(web.uri("/?lang=es").toString());
    }

    @AfterEach
    void nothingWentWrongInThePage() {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    private static Path downloaded(String name) {
        Path file = downloads.resolve(name);
        TestServer.await(name + " is downloaded", () -> Files.size(file) > 0);
        return file;
    }

    private static void press(CharSequence... keys) {
        new Actions(browser.driver).sendKeys(keys).perform();
    }

    private static void tabTo(String selector) {
        for (int presses = 0;
                !(Boolean)
                        browser.driver.executeScript("return document.activeElement.matches(arguments[0])", selector);
                presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(40);
            press(Keys.TAB);
        }
    }

    @Test
    void showsTheVerdictThenFindingsThatCanBeFiltered() {
        browser.choose("#files", HOUSE);
        browser.awaitText("#verdict", "No cumple");

        assertThat(browser.texts(".finding")).hasSize(7);
        assertThat(browser.texts(".finding .marked dd")).contains("5,2", "Ø6 c/20");
        assertThat(browser.find(".finding rect.masonry.fail").getCssValue("fill"))
                .isNotEqualTo(browser.find(".finding rect.masonry:not(.fail)").getCssValue("fill"));

        browser.find("#level option[value=PA]").click();
        browser.awaitText("#shown", "de 1");
        assertThat(browser.texts(".finding h3")).containsExactly("Panel P11 (PA)");
        browser.find("#level option").click();
        browser.awaitText("#shown", "de 7");
        browser.find("#element").sendKeys("c1", Keys.ENTER);
        browser.awaitText("#shown", "de 2");
        browser.find("#article option[value$='9.1.5.4.4.2(b)']").click();
        browser.awaitText("#shown", "de 1");
        assertThat(browser.texts(".finding .working").get(0)).contains("160 mm");
    }

    @Test
    void takesManyWorkbooksAndTellsEachVerdict() throws IOException {
        Path junk = Files.writeString(folder.resolve("plano.xlsx"), "%PDF-1.4");
        Path large = Files.write(folder.resolve("grande.xlsx"), new byte[TestServer.UPLOAD_BYTES + 1]);
        browser.choose("#files", GALPON, large, junk, Shipped.fixture("casa-zona4"));
        browser.awaitText("#workbooks li:last-child .badge", "Cumple");

        assertThat(browser.texts("#workbooks .badge"))
                .containsExactly("No cumple", "sin resultado", "Ilegible", "Cumple");
        browser.find("[data-workbook='2']").click();
        browser.awaitText("#problems", "PDF");
        browser.find("[data-workbook='1']").click();
        browser.awaitText("#error", "2 MB");
        assertThat(browser.texts("#verdict")).isEmpty();
    }

    @Test
    void aDroppedFileIsCheckedAndItsMarkupStaysText() {
        String markup = "<img src=x onerror=alert(1)>";
        byte[] workbook =
                Submissions.workbook("galpon", "set: {project.title: '" + markup + "', C1.id: '\"" + markup + "'}");
        browser.driver.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([Uint8Array.from(atob(arguments[0]), letter => letter.charCodeAt(0))], arguments[1]));
                document.getElementById("drop").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
                """, Base64.getEncoder().encodeToString(workbook), markup + ".xlsx");
        browser.awaitText("#verdict", "No cumple");

        assertThat(browser.texts(".verdict dd")).contains(markup, markup + ".xlsx");
        assertThat(browser.texts("main img")).isEmpty();
    }

    @Test
    void downloadsTheTemplateAndEveryReport() {
        List<String> objections = Shipped.objections(Shipped.PLOMADA.check(GALPON, Shipped.ENGLISH));
        browser.find("#template").click();
        assertThat(downloaded("planilla.xlsx"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("PK");

        browser.choose("#files", GALPON);
        for (String format : new String[] {"pdf", "xlsx", "html", "json"}) {
            browser.find("[data-format=" + format + "]").click();
            downloaded("galpon-observaciones." + format);
        }
        assertThat(Shipped.objections(Shipped.PLOMADA.check(downloaded("galpon-observaciones.xlsx"), Shipped.ENGLISH)))
                .isEqualTo(objections);

        browser.driver.get(downloaded("galpon-observaciones.html").toUri().toString());
        assertThat(browser.texts(".finding")).hasSameSizeAs(objections);
        assertThat(browser.find("#verdict").getCssValue("font-size")).isEqualTo("32px");
    }

    @Test
    void aReviewerAcceptsAFindingByKeyboardAndUsesTheFileOnTheNextSubmission() throws IOException {
        browser.find("#sample option[value='galpon.xlsx']").click();
        tabTo("#try-sample");
        press(Keys.ENTER);
        browser.awaitText("#verdict", "No cumple");
        tabTo("[data-accept]");
        press(Keys.ENTER);
        browser.awaitText("#waive-what", "Muro M1");
        press("Revisora de prueba", Keys.TAB, "Motivo: \"ensayo\" #3");
        tabTo("#waive-confirm");
        press(Keys.ENTER);
        browser.awaitText("#verdict", "con 1 excepción");
        tabTo("#save-waivers");
        press(Keys.ENTER);
        Path waivers = downloaded("excepciones.yaml");
        assertThat(WaiverFile.read(waivers).all())
                .singleElement()
                .satisfies(waiver -> assertThat(waiver.reason()).isEqualTo("Motivo: \"ensayo\" #3"));

        browser.driver.navigate().refresh();
        browser.choose(
                "#files",
                Files.write(
                        folder.resolve("segunda.xlsx"),
                        Submissions.workbook("galpon", "{remove: [C2], set: {C1.stirrups: Ø6 c/15}}")));
        browser.choose("#waivers", Files.writeString(folder.resolve("mal.yaml"), "version: 7"));
        browser.awaitText("#error", "mal.yaml:1");
        browser.choose("#waivers", waivers);
        browser.awaitText("#verdict", "con 1 excepción");
        browser.choose("#since", GALPON);
        browser.awaitText("#changes", "Corregidas: 1");
        assertThat(browser.texts("#changes .badge"))
                .containsSubsequence("pendiente", "exceptuada", "elemento eliminado", "corregida");

        browser.find("[data-withdraw]").click();
        TestServer.await("the waiver is gone", () -> browser.texts("#verdict").equals(List.of("No cumple")));
    }

    @Test
    void aMappingAndARegulationMakeAnOfficesOwnLayoutReadable() throws IOException {
        browser.choose(
                "#files",
                Files.writeString(folder.resolve("Hoja.csv"), "Pieza;Medida;Fe;Zunchos\nC1;20x40 cm;6Ø12;Ø6 c/20\n"));
        browser.awaitText("#verdict", "Ilegible");
        browser.find("#options summary").click();
        browser.find("#code option[value=cirsoc-501-2007]").click();
        browser.choose(
                "#mapping",
                Files.writeString(
                        folder.resolve("estudio.yaml"),
                        "sheets: {Hoja: {is: Columnas, columns: {Pieza: ID, Medida: Sección, Fe: Armadura, Zunchos: Estribos}}}"));

        browser.awaitText(".finding .citation", "9.1.5.4.4.2(b)");
    }

    @Test
    void theWorkbookOutlivesAChangeOfLanguageAndAVisitToTheRules() {
        browser.choose("#files", GALPON);
        browser.awaitText("#verdict", "No cumple");
        browser.find("#to-language").click();
        browser.awaitText("#verdict", "Noncompliant");
        browser.find(".finding:last-of-type .actions a").click();
        browser.awaitText(".rule[open] pre", "column-tie-spacing");
        browser.find("#view-coverage").click();
        browser.awaitText(".ledger", "automated");
        browser.find("#to-check").click();

        browser.awaitText("#verdict", "Noncompliant");
    }

    @Test
    void nothingOverflowsAPhone() {
        String overflow =
                "document.querySelectorAll('details').forEach(part => part.open = true); return document.documentElement.scrollWidth - innerWidth";
        browser.resize(360, 740);
        assertThat(browser.driver.executeScript(overflow)).isEqualTo(0L);
        browser.choose("#files", HOUSE);
        browser.awaitText("#verdict", "No cumple");
        assertThat(browser.driver.executeScript(overflow)).isEqualTo(0L);
        for (String path : new String[] {"/rules", "/rules?view=coverage"}) {
            browser.driver.get(web.uri(path).toString());
            assertThat(browser.driver.executeScript(overflow)).as(path).isEqualTo(0L);
        }
    }
}
