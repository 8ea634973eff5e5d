package dev.plomada.web;

import dev.plomada.Shipped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openqa.selenium.OutputType;

/** Takes {@code docs/screenshot.png} anew; docs/server.md has the command. */
public final class Screenshot {
    private Screenshot() {}

    public static void main(String[] arguments) throws IOException {
        try (TestServer web = new TestServer(4);
                Browser browser =
                        Browser.open(Path.of("target").toAbsolutePath()).orElseThrow()) {
            browser.resize(1240, 1090);
            browser.driver.get(web.uri("/?lang=es").toString());
            browser.choose(
                    "#files",
                    Shipped.fixture("casa-zona4-fallas"),
                    Shipped.fixture("casa-zona4"),
                    Shipped.fixture("galpon"));
            browser.awaitText("#workbooks li:last-child .badge", "No cumple");
            browser.find("#level option[value=PA]").click();
            browser.awaitText("#shown", "de 1");
            browser.driver.executeScript("document.activeElement.blur(); scrollTo(0, 0)");
            Files.write(Path.of("docs", "screenshot.png"), browser.driver.getScreenshotAs(OutputType.BYTES));
        }
    }
}
