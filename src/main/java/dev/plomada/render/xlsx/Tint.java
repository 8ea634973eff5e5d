package dev.plomada.render.xlsx;

import dev.plomada.report.Status;
import java.util.HexFormat;

/** The colours of marks. None is in a spreadsheet's palette, so a cell that has one was marked by this program. */
enum Tint {
    FAIL("FFFBB9B3"),
    REVIEW("FFFDD9A1"),
    MISSING("FFFEF3A3"),
    WAIVED("FFD9D3F3");

    private final String argb;

    Tint(String argb) {
        this.argb = argb;
    }

    static Tint of(Status status) {
        return valueOf(status.name());
    }

    byte[] bytes() {
        return HexFormat.of().parseHex(argb);
    }

    /** As {@link Fills} writes a fill. */
    String fill() {
        return "solid #" + argb;
    }
}
