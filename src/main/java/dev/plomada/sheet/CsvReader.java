package dev.plomada.sheet;

import dev.plomada.text.UserError;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;

/** Reads a CSV or TSV file as one sheet of text. */
final class CsvReader {
    /** The parser holds a whole record in memory. */
    private static final int LONGEST_RECORD = 2_000_000;

    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0E-\\x19]");
    private static final Pattern WEB_PAGE =
            Pattern.compile("<(?:!doctype html|html|head|body|meta|table|div|style)\\b");

    private final String file;
    private final PlainText text;
    private final Delimiter delimiter;
    private final Budget budget;
    private int row;
    private int widest;
    private boolean spaced;
    private long lettersInRecord;

    /** Refuses what is no delimited text. */
    CsvReader(String file, byte[] content, Budget budget) {
        this.file = file;
        this.budget = budget;
        text = new PlainText(content);
        String sample = text.sample();
        refuseOtherKinds(sample.stripLeading().toLowerCase(Locale.ROOT), file);
        delimiter = Delimiter.of(sample);
        if (!delimiter.plainTable()
                && !Folders.isCsv(file)
                && !Folders.extension(file).equals("txt")) {
            throw Refusal.TEXT.of(file);
        }
    }

    Grid read(CellPool pool) {
        budget.addSheet();
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter.mark())
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .get();
        GridBuilder grid = new GridBuilder(Folders.baseName(file), budget);
        try (Reader reader = new Watched(text.reader())) {
            IOUtils.skipFully(reader, delimiter.preamble());
            for (CSVRecord fields : CSVParser.parse(reader, format)) {
                add(fields, grid, pool);
                row++;
                lettersInRecord = 0;
            }
        } catch (IOException | UncheckedIOException e) {
            throw unclosedQuote();
        }
        return grid.build(false);
    }

    private void add(CSVRecord fields, GridBuilder grid, CellPool pool) {
        if (row >= Limits.SHEET_ROWS) {
            throw budget.tooManyRows();
        }
        if (fields.size() > Limits.SHEET_COLUMNS) {
            throw budget.exceeded("{0} columnas", "{0} columns", Limits.SHEET_COLUMNS);
        }
        for (int column = 0; column < fields.size(); column++) {
            String field = fields.get(column);
            if (swallowsRows(field, fields.size())) {
                throw unclosedQuote();
            }
            grid.put(row, column, pool.text(field));
        }
        if (fields.size() > widest) {
            widest = fields.size();
            spaced = widest > 1 && fields.get(1).startsWith(" ");
        }
    }

    /** A stray quote, such as a ditto mark, joins rows into one field, and their walls would go unchecked. */
    private boolean swallowsRows(String field, int width) {
        if (field.indexOf('\n') < 0 && field.indexOf('\r') < 0) {
            return false;
        }
        long marks = field.chars().filter(letter -> letter == delimiter.mark()).count();
        // Punctuation in a long note is followed by a space, which tells it apart unless the table is spaced too.
        boolean prose = !spaced && field.contains(delimiter.mark() + " ");
        return !prose && widest > 2 && marks >= Math.max(widest, width) - 1;
    }

    private UserError unclosedQuote() {
        return new UserError(
                "{0} tiene comillas sin cerrar en la fila {1}: ciérrelas o guarde la planilla como .xlsx.",
                "{0} has an unclosed quotation mark in row {1}: close it or save the spreadsheet as .xlsx.",
                file,
                row + 1);
    }

    private static void refuseOtherKinds(String start, String file) {
        if (start.startsWith("%pdf-")) {
            throw Refusal.PDF.of(file);
        }
        if (start.startsWith("{\\rtf")) {
            throw Refusal.WORD.of(file);
        }
        if (BINARY.matcher(start).find()) {
            throw Refusal.UNKNOWN.of(file);
        }
        if (start.startsWith("<?xml") && !start.contains("<html")) {
            throw (start.contains("opendocument.spreadsheet") ? Refusal.ODS : Refusal.XML).of(file);
        }
        if (start.startsWith("mime-version:")
                || (start.startsWith("<") && WEB_PAGE.matcher(start).find())) {
            throw Refusal.HTML.of(file);
        }
    }

    private final class Watched extends FilterReader {
        Watched(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            lettersInRecord += count;
            if (lettersInRecord > LONGEST_RECORD) {
                throw new UserError(
                        "{0} tiene una fila demasiado larga, la {1}: acórtela o cierre sus comillas.",
                        "{0} has a row that is too long, row {1}: shorten it or close its quotation marks.",
                        file,
                        row + 1);
            }
            return count;
        }
    }
}
