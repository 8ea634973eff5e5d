package dev.plomada.render.xlsx;

import dev.plomada.sheet.Book;
import dev.plomada.sheet.Limits;
import dev.plomada.text.Digest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;

/** Loads the submitted file whole, with its formatting, when it is small enough to hold that way. */
final class Originals {
    /** POI takes about fifteen times this much memory. */
    private static final long MOST_XML_BYTES = 16L * Limits.MEGABYTE;

    private static final long MOST_BYTES = 64L * Limits.MEGABYTE;
    private static final long MOST_XLS_BYTES = 4L * Limits.MEGABYTE;

    private Originals() {}

    /** Empty for CSV, for a file that is too large or that POI cannot load, and for one changed since it was checked. */
    static Optional<XSSFWorkbook> load(Book book, byte[] content) {
        if (!Digest.of(content).equals(book.sha256())) {
            return Optional.empty();
        }
        try {
            FileMagic type = FileMagic.valueOf(content);
            if (type == FileMagic.OOXML && fits(content)) {
                return Optional.of(withoutMacros(new XSSFWorkbook(new ByteArrayInputStream(content))));
            }
            if (type == FileMagic.OLE2 && content.length <= MOST_XLS_BYTES) {
                try (HSSFWorkbook old = new HSSFWorkbook(new ByteArrayInputStream(content))) {
                    return Optional.of(new XlsCopy(old).convert());
                }
            }
            return Optional.empty();
        } catch (IOException | RuntimeException unusual) {
            return Optional.empty();
        }
    }

    /** Goes by what the parts really unpack to, not by what they declare. */
    private static boolean fits(byte[] content) throws IOException {
        long xml = 0;
        long all = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipArchiveInputStream zip = new ZipArchiveInputStream(new ByteArrayInputStream(content))) {
            for (ZipArchiveEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                boolean isXml = part.getName().toLowerCase(Locale.ROOT).endsWith("ml");
                for (int read = zip.read(buffer); read >= 0; read = zip.read(buffer)) {
                    all += read;
                    xml += isXml ? read : 0;
                    if (xml > MOST_XML_BYTES || all > MOST_BYTES) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Excel refuses an .xlsx file that holds macros, and a reviewer should not be sending any. */
    private static XSSFWorkbook withoutMacros(XSSFWorkbook workbook) {
        PackagePart main = workbook.getPackagePart();
        for (POIXMLDocumentPart.RelationPart part : workbook.getRelationParts()) {
            PackageRelationship relation = part.getRelationship();
            if (relation.getRelationshipType().equals(XSSFRelation.VBA_MACROS.getRelation())) {
                main.removeRelationship(relation.getId());
                workbook.getPackage()
                        .deletePartRecursive(
                                part.getDocumentPart().getPackagePart().getPartName());
            }
        }
        workbook.setWorkbookType(XSSFWorkbookType.XLSX);
        return workbook;
    }
}
