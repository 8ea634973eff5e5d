package dev.plomada.sheet;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Streams one XML part of a workbook in bounded memory, refusing any DTD. Names are matched without their namespace,
 * so Strict and Transitional workbooks read alike.
 */
abstract class XmlPart extends DefaultHandler {
    /** The parser holds a whole tag or comment in memory, and every distinct name that it has met. */
    private static final int LONGEST_TAG = 4 * Limits.MEGABYTE;

    private static final int MOST_NAMES = 5_000;
    private static final int DEEPEST = 100;

    private final Map<String, String> localNames = new HashMap<>();
    private long bytesSinceEvent;

    abstract void start(String element, Attributes attributes);

    void end(String element) {}

    void text(char[] letters, int start, int length) {}

    /** The JDK's parser is set up here because POI's helper would start a logging framework on every run. */
    static SAXParser newParser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("jdk.xml.resetSymbolTable", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("jdk.xml.maxElementDepth", DEEPEST);
            // Without a DTD the only entities are the likes of &amp;, which newer JDKs count against these.
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
            parser.setProperty("jdk.xml.totalEntitySizeLimit", 0);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser has these settings", e);
        }
    }

    static boolean isTrue(@Nullable String value) {
        return "1".equals(value) || "true".equals(value);
    }

    static String required(Attributes attributes, String name) {
        String value = attributes.getValue(name);
        if (value == null) {
            throw new Malformed("a missing attribute");
        }
        return value;
    }

    final void read(SAXParser parser, Archive archive, String part) throws IOException {
        try (InputStream in = new Watched(archive.open(part))) {
            parser.parse(in, this);
        } catch (SAXException e) {
            throw new IOException(e);
        }
    }

    @Override
    public final void startElement(String uri, String local, String name, Attributes attributes) {
        bytesSinceEvent = 0;
        for (int i = 0; i < attributes.getLength(); i++) {
            localName(attributes.getQName(i));
        }
        start(localName(name), attributes);
    }

    @Override
    public final void endElement(String uri, String local, String name) {
        end(localName(name));
    }

    @Override
    public final void characters(char[] letters, int start, int length) {
        bytesSinceEvent = 0;
        text(letters, start, length);
    }

    @Override
    public final void processingInstruction(String target, String data) {
        localName(target);
    }

    final String localName(String name) {
        String local = localNames.get(name);
        if (local == null) {
            if (localNames.size() == MOST_NAMES) {
                throw new Malformed("more names than the format has");
            }
            local = name.substring(name.indexOf(':') + 1);
            localNames.put(name, local);
        }
        return local;
    }

    private final class Watched extends FilterInputStream {
        Watched(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            bytesSinceEvent += count;
            if (bytesSinceEvent > LONGEST_TAG) {
                throw new Malformed("an endless tag");
            }
            return count;
        }
    }
}
