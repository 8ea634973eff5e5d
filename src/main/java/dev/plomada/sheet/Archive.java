package dev.plomada.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;

/** A ZIP file held in memory. Each part is held to the size and the checksum that it declares. */
final class Archive {
    private static final int BUFFER_BYTES = 16 * 1024;

    private final byte[] content;
    private final Budget budget;
    private final Map<String, ZipDirectory.Entry> parts = new LinkedHashMap<>();

    Archive(byte[] content, Budget budget) {
        this.content = content;
        this.budget = budget;
        long unpacked = 0;
        for (ZipDirectory.Entry part : new ZipDirectory(content).entries(budget)) {
            budget.checkUnpackedSize(part.size());
            unpacked += part.size();
            budget.checkUnpackedSize(unpacked);
            if (!part.name().endsWith("/") && parts.put(key(part.name()), part) != null) {
                throw new Malformed("two parts of one name");
            }
        }
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    List<String> names() {
        return parts.values().stream().map(ZipDirectory.Entry::name).toList();
    }

    long size(String name) {
        return part(name).size();
    }

    InputStream open(String name) {
        ZipDirectory.Entry part = part(name);
        if (part.encrypted()) {
            throw Refusal.PASSWORD.of(budget.file());
        }
        if (part.method() != ZipEntry.DEFLATED && part.method() != ZipEntry.STORED) {
            throw new Malformed("a compression that workbooks do not use");
        }
        budget.addUnpacked(part.size());
        InputStream packed = new ByteArrayInputStream(content, part.start(), part.length());
        return new Verified(part.method() == ZipEntry.STORED ? packed : new Unpacked(packed), part);
    }

    private ZipDirectory.Entry part(String name) {
        ZipDirectory.Entry part = parts.get(key(name));
        if (part == null) {
            throw new Malformed("a missing part");
        }
        return part;
    }

    private static String key(String name) {
        return name.substring(name.startsWith("/") ? 1 : 0).replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    private static final class Unpacked extends InflaterInputStream {
        Unpacked(InputStream packed) {
            super(packed, new Inflater(true), BUFFER_BYTES);
        }

        @Override
        public void close() {
            inf.end();
        }
    }

    private static final class Verified extends CheckedInputStream {
        private final long checksum;
        private long left;

        Verified(InputStream in, ZipDirectory.Entry part) {
            super(in, new CRC32());
            checksum = part.checksum();
            left = part.size();
        }

        @Override
        public int read() throws IOException {
            int next = super.read();
            verify(next < 0 ? -1 : 1);
            return next;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            verify(count);
            return count;
        }

        private void verify(int count) {
            left -= Math.max(count, 0);
            if (left < 0 || (count < 0 && getChecksum().getValue() != checksum)) {
                throw new Malformed("a part that is not what it declares");
            }
        }
    }
}
