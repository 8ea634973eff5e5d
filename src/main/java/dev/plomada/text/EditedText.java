package dev.plomada.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a file saved from a text editor: UTF-8 as a rule, and what older Windows editors write. */
public final class EditedText {
    private EditedText() {}

    public static String decode(byte[] content) {
        boolean utf16 = content.length > 1 && (content[0] & 0xFE) == 0xFE && (content[1] & 0xFE) == 0xFE;
        String text = new String(content, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') >= 0) {
            text = new String(content, Charset.forName("windows-1252"));
        }
        return text.replace("\uFEFF", "").replace("\r\n", "\n");
    }
}
