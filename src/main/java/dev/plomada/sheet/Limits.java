package dev.plomada.sheet;

/** How much one workbook may hold. Whatever stays within these can be read in a heap of 512 MB. */
public final class Limits {
    public static final int MEGABYTE = 1024 * 1024;

    /** The size of a file, or of all the CSV files of a folder. */
    public static final int FILE_BYTES = 100 * MEGABYTE;

    /** The size of an .xls file, which is held twice while it is read. */
    public static final int XLS_BYTES = 50 * MEGABYTE;

    /** The table of texts of an .xls file, which is loaded in one piece. */
    public static final int XLS_TEXT_BYTES = 6 * MEGABYTE;

    /** The size of an .xlsx file once unpacked. How well it compresses does not matter. */
    public static final int UNPACKED_BYTES = 1000 * MEGABYTE;

    /** The files packed inside an .xlsx file. */
    public static final int PARTS = 10_000;

    public static final int SHEETS = 500;

    /** Rows that hold something, over all sheets. */
    public static final int ROWS = 500_000;

    /** Cells over all sheets, counting each row from column A to its last filled cell. */
    public static final int CELLS = 10_000_000;

    /** The characters in one cell: the most that Excel allows. */
    public static final int CELL_LENGTH = 32_767;

    /** Merged blocks, over all sheets. */
    public static final int MERGES = 500_000;

    /** The memory taken by the values, in which one that repeats is held once. */
    public static final int VALUE_BYTES = 240 * MEGABYTE;

    /** The unpacked size up to which formulas without a usable result are worked out. Past it they are errors. */
    public static final int FORMULA_BYTES = 16 * MEGABYTE;

    /** The time after which no further formula is worked out. */
    public static final int FORMULA_SECONDS = 20;

    /** The size of Excel's own grid. */
    static final int SHEET_ROWS = 1_048_576;

    static final int SHEET_COLUMNS = 16_384;

    private Limits() {}
}
