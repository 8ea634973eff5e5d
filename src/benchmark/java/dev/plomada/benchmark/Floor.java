package dev.plomada.benchmark;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;

/** The floor: POI streams through a workbook, or a folder of them, on one thread and does nothing else. */
public final class Floor implements XSSFSheetXMLHandler.SheetContentsHandler {
    private long cells;

    public static void main(String[] arguments) throws Exception {
        Floor floor = new Floor();
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                floor.read(file);
            }
        }
        System.out.println(floor.cells);
    }

    private void read(Path file) throws Exception {
        OPCPackage workbook = OPCPackage.open(file.toFile(), PackageAccess.READ);
        XSSFReader reader = new XSSFReader(workbook);
        XMLReader parser = XMLHelper.newXMLReader();
        parser.setContentHandler(new XSSFSheetXMLHandler(
                reader.getStylesTable(), new ReadOnlySharedStringsTable(workbook), this, false));
        for (Iterator<InputStream> sheets = reader.getSheetsData(); sheets.hasNext(); ) {
            try (InputStream sheet = sheets.next()) {
                parser.parse(new InputSource(sheet));
            }
        }
        workbook.revert();
    }

    @Override
    public void startRow(int row) {}

    @Override
    public void endRow(int row) {}

    @Override
    public void cell(String reference, String value, XSSFComment comment) {
        cells++;
    }
}
