package dev.plomada.render.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import dev.plomada.text.Language;
import java.util.ArrayList;
import java.util.List;

/** Names the file and counts the pages at the foot of each, so that a loose or missing sheet is noticed. */
final class Footer extends PdfPageEventHelper {
    private static final float SIZE = 7.5f;
    private static final float BELOW_TEXT = 26;
    private static final float COUNTER_WIDTH = 110;

    private final BaseFont font;
    private final String text;
    private final Language language;

    /** Left blank until the number of pages is known. */
    private final List<PdfTemplate> counters = new ArrayList<>();

    Footer(BaseFont font, String text, Language language) {
        this.font = font;
        this.text = text;
        this.language = language;
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        PdfContentByte page = writer.getDirectContent();
        float y = document.bottom() - BELOW_TEXT;
        page.setColorStroke(Paper.RULE);
        page.setLineWidth(0.5f);
        page.moveTo(document.left(), y + 2 * SIZE - 3);
        page.lineTo(document.right(), y + 2 * SIZE - 3);
        page.stroke();
        show(page, Element.ALIGN_LEFT, text, document.left(), y);
        PdfTemplate counter = page.createTemplate(COUNTER_WIDTH, 3 * SIZE);
        page.addTemplate(counter, document.right() - COUNTER_WIDTH, y - SIZE);
        counters.add(counter);
    }

    @Override
    public void onCloseDocument(PdfWriter writer, Document document) {
        for (int i = 0; i < counters.size(); i++) {
            String count = language.say("Página {0} de {1}", "Page {0} of {1}", i + 1, counters.size());
            show(counters.get(i), Element.ALIGN_RIGHT, count, COUNTER_WIDTH, SIZE);
        }
    }

    private void show(PdfContentByte page, int alignment, String words, float x, float y) {
        page.beginText();
        page.setFontAndSize(font, SIZE);
        page.setColorFill(Paper.GREY);
        page.showTextAligned(alignment, words, x, y, 0);
        page.endText();
    }
}
