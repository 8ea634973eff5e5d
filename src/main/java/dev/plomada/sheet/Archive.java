package dev.plomada.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A ZIP file held in memory. Each part is held to the size and the checksum that it declares. */
final class Archive implements Closeable {
    private final ZipFile zip;
    private final Budget budget;
    private final Map<String, ZipArchiveEntry> parts = new LinkedHashMap<>();

    Archive(byte[] content, Budget budget) throws IOException {
        if (countParts(content) > Limits.PARTS) {
            throw budget.exceeded("{0} partes internas", "{0} inner parts", Limits.PARTS);
        }
        this.budget = budget;
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .setIgnoreLocalFileHeader(true)
                .get();
        long unpacked = 0;
        for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
            unpacked += part.getSize();
            budget.checkUnpackedSize(unpacked);
            if (!part.isDirectory() && parts.put(key(part.getName()), part) != null) {
                throw new Malformed("two parts of one name");
            }
        }
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    List<String> names() {
        return parts.values().stream().map(ZipArchiveEntry::getName).toList();
    }

    long size(String name) {
        return part(name).getSize();
    }

    InputStream open(String name) throws IOException {
        ZipArchiveEntry part = part(name);
        if (part.getGeneralPurposeBit().usesEncryption()) {
            throw Refusal.PASSWORD.of(budget.file());
        }
        if (part.getMethod() != ZipArchiveEntry.DEFLATED && part.getMethod() != ZipArchiveEntry.STORED) {
            throw new Malformed("a compression that workbooks do not use");
        }
        budget.addUnpacked(part.getSize());
        return new Verified(zip.getInputStream(part), part);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private ZipArchiveEntry part(String name) {
        ZipArchiveEntry part = parts.get(key(name));
        if (part == null) {
            throw new Malformed("a missing part");
        }
        return part;
    }

    private static String key(String name) {
        return name.substring(name.startsWith("/") ? 1 : 0).replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    /** Counts directory headers before the library makes an object of each. */
    private static int countParts(byte[] content) {
        int count = 0;
        for (int i = 0; i + 3 < content.length; i++) {
            if (content[i] == 'P' && content[i + 1] == 'K' && content[i + 2] == 1 && content[i + 3] == 2) {
                count++;
            }
        }
        return count;
    }

    private static final class Verified extends CheckedInputStream {
        private final long checksum;
        private long left;

        Verified(InputStream in, ZipArchiveEntry part) {
            super(in, new CRC32());
            checksum = part.getCrc();
            left = part.getSize();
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
