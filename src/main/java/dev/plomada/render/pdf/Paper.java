package dev.plomada.render.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import dev.plomada.text.Language;
import dev.plomada.text.Names;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;

/** A4 pages with a few styles of text, in a font that is embedded so that Ø, ≤ and φ print anywhere. */
final class Paper implements AutoCloseable {
    static final Color INK = new Color(0x1B2530);
    static final Color NAVY = new Color(0x17354F);
    static final Color GREY = new Color(0x55616D);
    static final Color RULE = new Color(0xC9D0D6);

    private static final float MARGIN = 56;
    private static final float LEADING = 1.35f;
    private static final float ROOM_FOR_HEADING = 85;

    private final BaseFont regular = load("DejaVuSansCondensed.ttf");
    private final BaseFont heavy = load("DejaVuSansCondensed-Bold.ttf");
    private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 8);
    private final PdfWriter writer;

    Paper(OutputStream out, String title, String footer, Language language) throws IOException {
        writer = PdfWriter.getInstance(document, out);
        writer.setCloseStream(false);
        writer.setPageEvent(new Footer(regular, printable(footer), language));
        document.addTitle(Names.tidy(title));
        document.addCreator("Plomada");
        document.open();
        writer.getExtraCatalog().put(PdfName.LANG, new PdfString(language.code()));
    }

    Chunk plain(String text) {
        return chunk(text, regular, 9, INK);
    }

    Chunk bold(String text) {
        return bold(text, 9, INK);
    }

    Chunk bold(String text, float size, Color colour) {
        return chunk(text, heavy, size, colour);
    }

    Chunk small(String text) {
        return chunk(text, regular, 7.8f, GREY);
    }

    /** The pieces, with a space between each two. */
    Paragraph line(Chunk... pieces) {
        Paragraph line = new Paragraph();
        line.setLeading(0, LEADING);
        for (Chunk piece : pieces) {
            if (!line.isEmpty()) {
                line.add(new Chunk(" ", piece.getFont()));
            }
            line.add(piece);
        }
        return line;
    }

    PdfPCell cell(Paragraph... lines) {
        PdfPCell cell = new PdfPCell();
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setBorderColor(RULE);
        cell.setPadding(0);
        cell.setPaddingBottom(4);
        for (Paragraph line : lines) {
            cell.addElement(line);
        }
        return cell;
    }

    /** One row across the page, its cells in these proportions. */
    void row(float spaceBefore, float[] widths, PdfPCell... cells) {
        PdfPTable table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        table.setSpacingBefore(spaceBefore);
        for (PdfPCell cell : cells) {
            table.addCell(cell);
        }
        document.add(table);
    }

    void block(float spaceBefore, PdfPCell cell) {
        row(spaceBefore, new float[] {1}, cell);
    }

    void heading(String title) {
        keepRoom(ROOM_FOR_HEADING + 25);
        PdfPCell cell = cell(line(bold(title, 11.5f, NAVY)));
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(NAVY);
        cell.setPaddingBottom(5);
        block(12, cell);
    }

    void subheading(String title) {
        keepRoom(ROOM_FOR_HEADING);
        block(5, cell(line(bold(title, 9.5f, NAVY))));
    }

    /** Starts a new page unless this one has so many points left, so that no heading ends a page. */
    void keepRoom(float points) {
        if (writer.getVerticalPosition(false) - document.bottom() < points) {
            document.newPage();
        }
    }

    static Paragraph centred(Paragraph line) {
        line.setAlignment(Element.ALIGN_CENTER);
        return line;
    }

    @Override
    public void close() {
        document.close();
    }

    private Chunk chunk(String text, BaseFont font, float size, Color colour) {
        return new Chunk(printable(text), new Font(font, size, Font.NORMAL, colour));
    }

    /** A letter that the font lacks would vanish without a trace, and change a name. */
    private String printable(String text) {
        StringBuilder shown = new StringBuilder();
        Names.tidy(text)
                .codePoints()
                .forEach(letter -> shown.appendCodePoint(
                        Character.isBmpCodePoint(letter) && regular.charExists(letter) ? letter : '?'));
        return shown.toString();
    }

    private static BaseFont load(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Paper.class.getResourceAsStream(name), name)) {
            return BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        }
    }
}
