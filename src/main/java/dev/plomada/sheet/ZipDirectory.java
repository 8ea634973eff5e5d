package dev.plomada.sheet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The index at the end of a ZIP file. The JDK reads one only from disk, and Commons Compress takes as long to start as
 * the rest of a small workbook takes to read. The offsets are those of the ZIP specification; one that points outside
 * the file throws an unchecked exception.
 */
final class ZipDirectory {
    private static final int END = 0x06054b50;
    private static final int END_LENGTH = 22;
    private static final int END64_LOCATOR = 0x07064b50;
    private static final int HEADER = 0x02014b50;
    private static final int HEADER_LENGTH = 46;
    private static final int LOCAL_HEADER_LENGTH = 30;
    private static final int ZIP64_FIELD = 1;
    private static final long SEE_ZIP64 = 0xFFFFFFFFL;

    private final ByteBuffer bytes;

    /** One packed file, whose data are {@code length} bytes from {@code start}. */
    record Entry(String name, boolean encrypted, int method, long checksum, long size, int start, int length) {}

    ZipDirectory(byte[] content) {
        bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    }

    List<Entry> entries(Budget budget) {
        int end = bytes.limit() - END_LENGTH;
        while (bytes.getInt(end) != END) {
            end--;
        }
        long count = u16(end + 10);
        long first = u32(end + 16);
        if (end >= 20 && bytes.getInt(end - 20) == END64_LOCATOR) {
            int end64 = Math.toIntExact(bytes.getLong(end - 12));
            count = bytes.getLong(end64 + 32);
            first = bytes.getLong(end64 + 48);
        }
        if (count > Limits.PARTS) {
            throw budget.exceeded("{0} partes internas", "{0} inner parts", Limits.PARTS);
        }
        List<Entry> entries = new ArrayList<>();
        int at = Math.toIntExact(first);
        while (entries.size() < count) {
            Entry entry = entry(at);
            budget.addValue(entry.name());
            entries.add(entry);
            at += HEADER_LENGTH + u16(at + 28) + u16(at + 30) + u16(at + 32);
        }
        return entries;
    }

    private Entry entry(int at) {
        if (bytes.getInt(at) != HEADER) {
            throw new Malformed("a broken index");
        }
        String name = new String(bytes.array(), at + HEADER_LENGTH, u16(at + 28), StandardCharsets.UTF_8);
        // The unpacked size, the packed size and the place, in the order in which ZIP64 lists them.
        long[] figures = {u32(at + 24), u32(at + 20), u32(at + 42)};
        int extra = at + HEADER_LENGTH + u16(at + 28);
        for (int field = extra; field + 4 <= extra + u16(at + 30); field += 4 + u16(field + 2)) {
            int next = field + 4;
            for (int i = 0; i < figures.length && u16(field) == ZIP64_FIELD; i++) {
                if (figures[i] == SEE_ZIP64) {
                    figures[i] = bytes.getLong(next);
                    next += Long.BYTES;
                }
            }
        }
        int local = Math.toIntExact(figures[2]);
        int start = local + LOCAL_HEADER_LENGTH + u16(local + 26) + u16(local + 28);
        boolean encrypted = (u16(at + 8) & 1) != 0;
        return new Entry(name, encrypted, u16(at + 10), u32(at + 16), figures[0], start, Math.toIntExact(figures[1]));
    }

    private int u16(int at) {
        return Short.toUnsignedInt(bytes.getShort(at));
    }

    private long u32(int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }
}
