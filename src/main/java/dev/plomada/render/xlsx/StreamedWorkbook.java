package dev.plomada.render.xlsx;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;

/** POI's streaming workbook, with its rows kept compressed in memory: they are the user's, and must touch no disk. */
final class StreamedWorkbook extends SXSSFWorkbook {

    StreamedWorkbook() {
        // Some spreadsheet programs cannot open the 64-bit archive that POI writes by default.
        setZip64Mode(Zip64Mode.AsNeeded);
    }

    @Override
    protected SheetDataWriter createSheetDataWriter() throws IOException {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        return new SheetDataWriter(
                new BufferedWriter(new OutputStreamWriter(new DeflaterOutputStream(rows), StandardCharsets.UTF_8))) {
            @Override
            public InputStream getWorksheetXMLInputStream() {
                return new InflaterInputStream(new ByteArrayInputStream(rows.toByteArray()));
            }
        };
    }
}
