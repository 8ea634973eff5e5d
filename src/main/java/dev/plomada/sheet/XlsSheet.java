package dev.plomada.sheet;

import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Turns the records of one .xls sheet into a grid. */
final class XlsSheet {
    private final GridBuilder grid;
    private final CellPool pool;
    private final SSTRecord strings;
    private final Styles styles;
    private @Nullable FormulaRecord awaitingText;
    private boolean recalculate;
    private boolean damaged;
    private boolean reachedEnd;

    XlsSheet(GridBuilder grid, CellPool pool, SSTRecord strings, Styles styles, boolean recalculate) {
        this.recalculate = recalculate;
        this.grid = grid;
        this.pool = pool;
        this.strings = strings;
        this.styles = styles;
    }

    /** Reads to the end of the sheet. False when it is a chart or a sheet of macros. */
    boolean read(RecordFactoryInputStream records) {
        boolean worksheet = false;
        int depth = 0;
        while (!reachedEnd) {
            Record next = records.nextRecord();
            if (next == null) {
                throw new Malformed("a sheet without an end");
            } else if (next instanceof BOFRecord start) {
                worksheet |= depth == 0 && start.getType() == BOFRecord.TYPE_WORKSHEET;
                depth++;
            } else if (next instanceof EOFRecord) {
                reachedEnd = --depth == 0;
            } else if (worksheet && depth == 1 && !damaged) {
                // Deeper records belong to a chart, which keeps its own copy of the numbers it draws.
                try {
                    take(next);
                } catch (Malformed | IndexOutOfBoundsException e) {
                    damaged = true;
                }
            }
        }
        return worksheet;
    }

    boolean reachedEnd() {
        return reachedEnd;
    }

    Grid build(boolean hidden) {
        if (damaged) {
            throw new Malformed("a cell that cannot be placed");
        }
        giveUpOnText();
        return grid.build(hidden);
    }

    private void take(Record next) {
        if (next instanceof CellValueRecordInterface cell) {
            giveUpOnText();
            put(cell, cell(cell));
        } else if (next instanceof StringRecord text && awaitingText != null) {
            put(awaitingText, pool.text(text.getString()));
            awaitingText = null;
        } else if (next instanceof RowRecord row && row.getZeroHeight()) {
            grid.hide(row.getRowNumber());
        } else if (next instanceof MergeCellsRecord merges) {
            for (int i = 0; i < merges.getNumAreas(); i++) {
                CellRangeAddress area = merges.getAreaAt(i);
                grid.merge(
                        new Merge(area.getFirstRow(), area.getLastRow(), area.getFirstColumn(), area.getLastColumn()));
            }
        } else if (next instanceof UncalcedRecord) {
            recalculate = true;
        }
    }

    private void put(CellValueRecordInterface place, @Nullable Cell cell) {
        grid.put(place.getRow(), place.getColumn(), cell);
    }

    private void giveUpOnText() {
        if (awaitingText != null) {
            put(awaitingText, Formulas.pending("", pool));
            awaitingText = null;
        }
    }

    private @Nullable Cell cell(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return pool.number(number.getValue(), styles.display(Short.toUnsignedInt(cell.getXFIndex())));
        }
        if (cell instanceof LabelSSTRecord label) {
            return pool.text(strings.getString(label.getSSTIndex()).getString());
        }
        if (cell instanceof LabelRecord label) {
            return pool.text(label.getValue());
        }
        if (cell instanceof BoolErrRecord flag) {
            return flag.isBoolean() ? CellPool.bool(flag.getBooleanValue()) : error(flag.getErrorValue());
        }
        return cell instanceof FormulaRecord formula ? result(formula) : null;
    }

    private @Nullable Cell result(FormulaRecord formula) {
        CellType type = formula.getCachedResultTypeEnum();
        // The format cannot say "no result": a program that does not calculate stores zero or empty text
        // and asks for the cell to be calculated on loading.
        boolean placeholder = type == CellType.NUMERIC
                ? formula.getValue() == 0
                : type == CellType.STRING && !formula.hasCachedResultString();
        if (recalculate || (placeholder && formula.isCalcOnLoad())) {
            return Formulas.pending("", pool);
        }
        return switch (type) {
            case NUMERIC -> pool.number(formula.getValue(), styles.display(Short.toUnsignedInt(formula.getXFIndex())));
            case BOOLEAN -> CellPool.bool(formula.getCachedBooleanValue());
            case ERROR -> error(formula.getCachedErrorValue());
            default -> {
                awaitingText = formula.hasCachedResultString() ? formula : null;
                yield null;
            }
        };
    }

    private Cell error(int code) {
        return pool.error(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#N/A");
    }
}
