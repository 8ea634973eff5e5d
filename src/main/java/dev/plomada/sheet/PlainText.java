package dev.plomada.sheet;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Bytes taken as text, in the encoding that they show. */
final class PlainText {
    private static final int SAMPLE_BYTES = 64 * 1024;

    private final byte[] content;
    private final Charset charset;
    private final int start;

    PlainText(byte[] content) {
        this.content = content;
        if (startsWith(content, 0xEF, 0xBB, 0xBF)) {
            charset = StandardCharsets.UTF_8;
            start = 3;
        } else if (startsWith(content, 0xFF, 0xFE) || startsWith(content, 0xFE, 0xFF)) {
            charset = StandardCharsets.UTF_16;
            start = 0;
        } else {
            charset = unmarkedCharset(content);
            start = 0;
        }
    }

    static boolean startsWith(byte[] content, int... mark) {
        boolean same = content.length >= mark.length;
        for (int i = 0; same && i < mark.length; i++) {
            same = Byte.toUnsignedInt(content[i]) == mark[i];
        }
        return same;
    }

    /** Enough of the beginning to tell what the text is. */
    String sample() {
        return new String(content, start, Math.min(content.length - start, SAMPLE_BYTES), charset);
    }

    Reader reader() {
        return new InputStreamReader(new ByteArrayInputStream(content, start, content.length - start), charset);
    }

    private static Charset unmarkedCharset(byte[] content) {
        // Latin text in UTF-16 has a zero for every other byte.
        int length = Math.min(content.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += content[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > length / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return isUtf8(content) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    /** One stray byte does not outweigh many letters that are sound UTF-8; it only spoils its own cell. */
    private static boolean isUtf8(byte[] content) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        CharBuffer letters = CharBuffer.allocate(SAMPLE_BYTES);
        long stray = 0;
        long decoded = 0;
        CoderResult result;
        do {
            result = decoder.decode(bytes, letters.clear(), true);
            decoded += letters.position();
            if (result.isError()) {
                stray += result.length();
                bytes.position(bytes.position() + result.length());
            }
        } while (!result.isUnderflow());
        long continuationBytes = content.length - decoded - stray;
        return stray == 0 || continuationBytes > 2 * stray;
    }
}
