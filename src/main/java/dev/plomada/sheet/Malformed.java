package dev.plomada.sheet;

/** Content that no spreadsheet program writes. The user is told that the sheet or the file is damaged. */
final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Malformed(String what) {
        super(what);
    }
}
