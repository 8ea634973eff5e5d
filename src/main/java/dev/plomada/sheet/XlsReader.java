package dev.plomada.sheet;

import dev.plomada.text.Digest;
import dev.plomada.text.Phrase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.LittleEndian;

/** Reads .xls record by record. */
final class XlsReader {
    private static final int SECTOR_SHIFT_AT = 0x1E;
    private static final int TABLE_SECTORS_AT = 0x2C;
    private static final int BIFF8 = 0x600;

    private final Budget budget;
    private final Styles styles;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private SSTRecord strings = new SSTRecord();
    private boolean from1904;
    private boolean recalculate;

    private XlsReader(Budget budget) {
        this.budget = budget;
        styles = new Styles(budget);
    }

    static Book read(byte[] content, Budget budget) throws IOException {
        budget.checkFileSize(content.length, Limits.XLS_BYTES);
        checkDeclaredSize(content);
        try (POIFSFileSystem files = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            DirectoryNode root = files.getRoot();
            String stream = workbookStream(root, budget.file());
            try (DocumentInputStream in = root.createDocumentInputStream(stream)) {
                checkTexts(in, budget);
            }
            try (InputStream in = root.createDocumentInputStream(stream)) {
                return new XlsReader(budget).book(new RecordFactoryInputStream(in, false), content);
            }
        } catch (EncryptedDocumentException e) {
            throw Refusal.PASSWORD.of(budget.file());
        } catch (OldExcelFormatException e) {
            throw Refusal.OLD_EXCEL.of(budget.file());
        }
    }

    private Book book(RecordFactoryInputStream records, byte[] content) {
        readGlobals(records);
        CellPool pool = new CellPool(budget, from1904);
        Grid[] grids = new Grid[sheets.size()];
        List<Phrase> problems = new ArrayList<>();
        boolean inStep = true;
        for (BoundSheetRecord sheet : BoundSheetRecord.orderByBofPosition(sheets)) {
            XlsSheet cells =
                    new XlsSheet(new GridBuilder(sheet.getSheetname(), budget), pool, strings, styles, recalculate);
            try {
                if (!inStep) {
                    problems.add(Refusal.damagedSheet(budget.file(), sheet.getSheetname()));
                } else if (cells.read(records)) {
                    grids[sheets.indexOf(sheet)] = cells.build(sheet.isHidden() || sheet.isVeryHidden());
                }
            } catch (Budget.Exceeded e) {
                throw e;
            } catch (RuntimeException e) {
                // After a record that cannot be read, there is no telling where the next sheet starts.
                inStep = cells.reachedEnd();
                problems.add(Refusal.damagedSheet(budget.file(), sheet.getSheetname()));
            }
        }
        List<Grid> read = Arrays.stream(grids).filter(Objects::nonNull).toList();
        Book book = new Book(budget.file(), Digest.of(content), read, List.copyOf(problems));
        return Formulas.anyPending(book) ? Evaluation.ofXls(book, content, pool) : book;
    }

    private void readGlobals(RecordFactoryInputStream records) {
        for (Record next = records.nextRecord(); !(next instanceof EOFRecord); next = records.nextRecord()) {
            if (next == null) {
                throw new Malformed("no end to the workbook's settings");
            } else if (next instanceof BOFRecord start && start.getVersion() != BIFF8) {
                throw Refusal.OLD_EXCEL.of(budget.file());
            } else if (next instanceof BoundSheetRecord sheet) {
                budget.addSheet();
                sheets.add(sheet);
            } else if (next instanceof SSTRecord table) {
                strings = table;
            } else if (next instanceof FormatRecord format) {
                styles.addFormat(format.getIndexCode(), format.getFormatString());
            } else if (next instanceof ExtendedFormatRecord style) {
                styles.addStyle(style.getFormatIndex());
            } else if (next instanceof DateWindow1904Record dates) {
                from1904 = dates.getWindowing() == 1;
            } else if (next instanceof RecalcIdRecord calculation) {
                recalculate = calculation.getEngineId() == 0;
            }
        }
        if (sheets.isEmpty()) {
            throw new Malformed("no sheets");
        }
    }

    private static String workbookStream(DirectoryNode root, String file) {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw Refusal.PASSWORD.of(file);
        }
        if (root.hasEntryCaseInsensitive("WordDocument")) {
            throw Refusal.WORD.of(file);
        }
        if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
            throw Refusal.UNKNOWN.of(file);
        }
        return HSSFWorkbook.getWorkbookDirEntryName(root);
    }

    /** POI sets aside as much memory as the header claims, so the claim is held against the real size. */
    private static void checkDeclaredSize(byte[] content) {
        long sector = LittleEndian.getUShort(content, SECTOR_SHIFT_AT) == 12 ? 4096 : 512;
        long declared = LittleEndian.getUInt(content, TABLE_SECTORS_AT) * (sector / Integer.BYTES) * sector;
        if (declared > content.length + 8L * Limits.MEGABYTE) {
            throw new Malformed("a header that claims more than there is");
        }
    }

    private static void checkTexts(DocumentInputStream in, Budget budget) throws IOException {
        long bytes = 0;
        boolean inTable = false;
        while (in.available() >= 2 * Short.BYTES) {
            int id = in.readUShort();
            int length = in.readUShort();
            inTable = id == SSTRecord.sid || (inTable && id == ContinueRecord.sid);
            bytes += inTable ? length : 0;
            if (bytes > Limits.XLS_TEXT_BYTES) {
                throw budget.exceeded(
                        "{0} MB de texto en un .xls",
                        "{0} MB of text in an .xls", Limits.XLS_TEXT_BYTES / Limits.MEGABYTE);
            }
            if (in.skip(length) < length) {
                return;
            }
        }
    }
}
