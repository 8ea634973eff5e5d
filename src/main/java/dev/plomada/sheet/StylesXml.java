package dev.plomada.sheet;

import org.xml.sax.Attributes;

/** Reads number formats, passing over those of named styles and conditional formatting. */
final class StylesXml extends XmlPart {
    private final Styles styles;
    private String list = "";

    StylesXml(Styles styles) {
        this.styles = styles;
    }

    @Override
    void start(String element, Attributes attributes) {
        if (element.equals("numFmts") || element.equals("cellXfs")) {
            list = element;
        } else if (element.equals("numFmt") && list.equals("numFmts")) {
            styles.addFormat(formatId(attributes), required(attributes, "formatCode"));
        } else if (element.equals("xf") && list.equals("cellXfs")) {
            styles.addStyle(formatId(attributes));
        }
    }

    @Override
    void end(String element) {
        if (element.equals(list)) {
            list = "";
        }
    }

    private static int formatId(Attributes attributes) {
        String id = attributes.getValue("numFmtId");
        return id == null ? 0 : Integer.parseInt(id);
    }
}
