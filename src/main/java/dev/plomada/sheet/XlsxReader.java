package dev.plomada.sheet;

import dev.plomada.text.Digest;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.SAXParser;

/** Reads .xlsx and .xlsm by streaming. Only sheets, strings and number formats are opened. */
final class XlsxReader {
    private static final int LONGEST_MIME_TYPE = 100;

    private final Archive archive;
    private final Budget budget;
    private final SAXParser parser = XmlPart.newParser();
    private final WorkbookXml workbook;
    private final RelationsXml relations;
    private final CellPool pool;
    private final StringsXml strings;
    private final Styles styles;

    private XlsxReader(Archive archive, Budget budget) throws IOException {
        this.archive = archive;
        this.budget = budget;
        String main = workbookPart(archive, parser, budget);
        workbook = new WorkbookXml(budget);
        workbook.read(parser, archive, main);
        if (workbook.sheets().isEmpty()) {
            throw Refusal.UNKNOWN.of(budget.file());
        }
        relations = RelationsXml.of(main, parser, archive, budget);
        pool = new CellPool(budget, workbook.from1904());
        strings = new StringsXml(pool, budget);
        styles = new Styles(budget);
    }

    static Book read(byte[] content, Budget budget) throws IOException {
        return new XlsxReader(new Archive(content, budget), budget).book(Digest.of(content));
    }

    private Book book(String digest) throws IOException {
        String stringsPart = relations.partOfType("sharedStrings");
        if (stringsPart != null && archive.has(stringsPart)) {
            strings.read(parser, archive, stringsPart);
        }
        String stylesPart = relations.partOfType("styles");
        if (stylesPart != null) {
            new StylesXml(styles).read(parser, archive, stylesPart);
        }
        List<Grid> grids = new ArrayList<>();
        List<Phrase> problems = new ArrayList<>();
        for (WorkbookXml.Sheet sheet : workbook.sheets()) {
            RelationsXml.Relation relation = relations.withId(sheet.relation());
            try {
                if (relation == null) {
                    problems.add(Refusal.damagedSheet(budget.file(), sheet.name()));
                } else if (relation.type().equals("worksheet")) {
                    grids.add(grid(sheet, relation.part(), workbook.recalculate()));
                }
            } catch (IOException | Malformed | NumberFormatException e) {
                problems.add(Refusal.damagedSheet(budget.file(), sheet.name()));
            }
        }
        Book book = new Book(budget.file(), digest, List.copyOf(grids), List.copyOf(problems));
        return Formulas.anyPending(book) ? Evaluation.ofXlsx(book, archive, pool) : book;
    }

    private Grid grid(WorkbookXml.Sheet sheet, String part, boolean recalculate) throws IOException {
        GridBuilder builder = new GridBuilder(sheet.name(), budget);
        SheetXml xml = new SheetXml(builder, pool, strings, styles, recalculate);
        xml.read(parser, archive, part);
        Grid grid = builder.build(sheet.hidden());
        if (xml.asksForRecalculation() && !recalculate) {
            budget.release(grid);
            return grid(sheet, part, true);
        }
        return grid;
    }

    private static String workbookPart(Archive archive, SAXParser parser, Budget budget) throws IOException {
        String main = archive.has("_rels/.rels")
                ? RelationsXml.of("", parser, archive, budget).partOfType("officeDocument")
                : null;
        if (main == null) {
            throw otherArchive(archive, budget.file());
        }
        if (main.endsWith(".bin")) {
            throw Refusal.XLSB.of(budget.file());
        }
        if (main.startsWith("word/")) {
            throw Refusal.WORD.of(budget.file());
        }
        return main;
    }

    private static UserError otherArchive(Archive archive, String file) throws IOException {
        if (archive.has("mimetype")) {
            try (InputStream in = archive.open("mimetype")) {
                String type = new String(in.readNBytes(LONGEST_MIME_TYPE), StandardCharsets.US_ASCII);
                if (type.contains("opendocument.spreadsheet")) {
                    return Refusal.ODS.of(file);
                }
                return (type.contains("opendocument.text") ? Refusal.WORD : Refusal.UNKNOWN).of(file);
            }
        }
        if (archive.has("Index/Document.iwa")) {
            return Refusal.NUMBERS.of(file);
        }
        return (archive.has("xl/workbook.xml") ? Refusal.DAMAGED : Refusal.ZIP).of(file);
    }
}
