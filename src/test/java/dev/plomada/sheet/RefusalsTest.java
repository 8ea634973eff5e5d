package dev.plomada.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plomada.text.UserError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
    static List<Arguments> files() throws IOException, GeneralSecurityException {
        return List.of(
                arguments("is empty", new byte[0]),
                arguments("is a text file", Samples.utf8("Hola, te mando la planilla.\nSaludos, y gracias.\n")),
                arguments("is a PDF", Samples.utf8("%PDF-1.7\n\0\1")),
                arguments("(ODS)", Samples.saved("obra.ods")),
                arguments("(ODS)", Samples.saved("obra.fods")),
                arguments("(HTML)", Samples.utf8("\ufeff\n<HTML><table><tr><td>1</td></tr></table>")),
                arguments("is an XML document", Samples.utf8("<?xml version='1.0'?><Workbook/>")),
                arguments("is a Word", packageOf("word/document.xml")),
                arguments("is a Word", compound("WordDocument")),
                arguments("(XLSB)", packageOf("xl/workbook.bin")),
                arguments("is a ZIP", new Samples().part("obra.xlsx", "x").bytes()),
                arguments("is neither", new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 1}),
                arguments("password", lockedXlsx()),
                arguments("password", lockedXls()),
                arguments("incomplete", Arrays.copyOf(Samples.saved("obra.xlsx"), 3000)),
                arguments("incomplete", Arrays.copyOf(Samples.saved("obra.xls"), 3000)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void oneSentenceSaysWhatTheFileIs(String what, byte[] content) {
        assertThatExceptionOfType(UserError.class)
                .isThrownBy(() -> Books.open("obras/casa.xlsx", content))
                .satisfies(error -> {
                    assertThat(error.phrase().en()).startsWith("casa.xlsx ").contains(what);
                    assertThat(error.phrase().es())
                            .startsWith("casa.xlsx ")
                            .isNotEqualTo(error.phrase().en());
                    assertThat(error.phrase().en() + error.phrase().es()).doesNotContain(". ");
                });
    }

    @Test
    void aChangedByteInAnXlsxIsNeverASilentMisread() {
        byte[] whole = Samples.saved("obra.xlsx");
        List<Grid> clean = Books.open("obra.xlsx", whole).sheets();
        Random random = new Random(1);
        for (int i = 0; i < 400; i++) {
            byte[] content = whole.clone();
            content[random.nextInt(content.length)] ^= (byte) (1 + random.nextInt(255));
            try {
                Book book = Books.open("obra.xlsx", content);
                if (book.problems().isEmpty()) {
                    assertThat(book.sheets().stream().map(Samples::cells).toList())
                            .isEqualTo(clean.stream().map(Samples::cells).toList());
                }
            } catch (UserError e) {
                assertThat(e).hasMessageStartingWith("obra.xlsx ");
            }
        }
    }

    private static byte[] packageOf(String main) {
        String relations = "<Relationships>" + Samples.relation("a", "officeDocument", main) + "</Relationships>";
        return new Samples().part("_rels/.rels", relations).part(main, "x").bytes();
    }

    private static byte[] compound(String stream) throws IOException {
        try (POIFSFileSystem files = new POIFSFileSystem()) {
            files.createDocument(new ByteArrayInputStream(new byte[10]), stream);
            return bytes(files);
        }
    }

    private static byte[] lockedXlsx() throws IOException, GeneralSecurityException {
        try (POIFSFileSystem files = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("clave");
            try (OutputStream out = encryptor.getDataStream(files)) {
                out.write(Samples.saved("obra.xlsx"));
            }
            return bytes(files);
        }
    }

    private static byte[] lockedXls() {
        Biff8EncryptionKey.setCurrentUserPassword("clave");
        try {
            return Samples.written("xls", workbook -> workbook.createSheet("Muros"));
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    private static byte[] bytes(POIFSFileSystem files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        files.writeFilesystem(bytes);
        return bytes.toByteArray();
    }
}
