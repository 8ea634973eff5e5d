package dev.plomada.engine.compile;

import dev.plomada.text.Names;
import dev.plomada.yaml.Defects;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drools.decisiontable.InputType;
import org.drools.decisiontable.SpreadsheetCompiler;
import org.drools.template.parser.DecisionTableParseException;

/** Makes DRL of a decision table. Left alone, Drools reads numbers as they are displayed and drops some rows without a word. */
record DecisionTable(String path, Workbook book) {
    /** RuleTable, the kinds of column, the patterns, the code and the labels. */
    private static final int HEADER_ROWS = 5;

    private static final int CODE_ROW = 3;
    private static final Pattern TABLE_CELL = Pattern.compile("cell [A-Z]+(\\d+)");
    private static final Pattern TAKES_VALUE = Pattern.compile("\\$(param|\\d)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,\\d+");

    /** The table as DRL. */
    static String expand(String path, byte[] content) {
        try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(content))) {
            return new DecisionTable(path, book).rules();
        } catch (Defects defects) {
            throw defects;
        } catch (DecisionTableParseException e) {
            Matcher cell = TABLE_CELL.matcher(String.valueOf(e.getMessage()));
            throw new Place(path, cell.find() ? Integer.parseInt(cell.group(1)) : 0, true)
                    .error(
                            "no es una tabla de decisión válida ({0}).",
                            "it is not a valid decision table ({0}).", String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException e) {
            throw new Place(path, 0, true)
                    .error(
                            "no se puede leer como tabla de decisión. Guárdela como libro de Excel (.xlsx).",
                            "it cannot be read as a decision table. Save it as an Excel workbook (.xlsx).");
        }
    }

    private String rules() throws IOException {
        Sheet sheet = book.getSheetAt(0);
        refuseOtherSheets();
        writeValuesAsText(sheet);
        // Drools sees that two columns share a pattern only if each has a cell under the merge.
        for (CellRangeAddress merged : sheet.getMergedRegions()) {
            Row row = CellUtil.getRow(merged.getFirstRow(), sheet);
            IntStream.rangeClosed(merged.getFirstColumn(), merged.getLastColumn())
                    .forEach(column -> CellUtil.getCell(row, column));
        }
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        book.write(plain);
        String source = new SpreadsheetCompiler()
                .compile(new ByteArrayInputStream(plain.toByteArray()), InputType.XLS)
                .replace("\r\n", "\n");
        refuseDroppedRows(sheet, source);
        refuseBlankActions(sheet);
        return source;
    }

    private void refuseOtherSheets() {
        for (int index = 1; index < book.getNumberOfSheets(); index++) {
            for (Row row : book.getSheetAt(index)) {
                if (opensTable(row)) {
                    throw new Place(path, 0, true)
                            .error(
                                    "la tabla de la hoja {0} no correría. Pásela a la primera hoja.",
                                    "the table on sheet {0} would not run. Move it to the first sheet.",
                                    Names.quote(book.getSheetName(index)));
                }
            }
        }
    }

    private void writeValuesAsText(Sheet sheet) {
        FormulaEvaluator formulas = book.getCreationHelper().createFormulaEvaluator();
        Map<Cell, String> texts = new LinkedHashMap<>();
        Row code = null;
        for (Row row : sheet) {
            code = opensTable(row) ? sheet.getRow(row.getRowNum() + CODE_ROW) : code;
            for (Cell cell : row) {
                String text = textOf(cell, formulas);
                if (code != null
                        && DECIMAL_COMMA.matcher(text.strip()).matches()
                        && String.valueOf(code.getCell(cell.getColumnIndex())).contains("$param")) {
                    throw notNumber(cell);
                }
                texts.put(cell, text);
            }
        }
        // Only now, since the formulas needed the numbers.
        texts.forEach((cell, text) -> {
            cell.setBlank();
            if (!text.isEmpty()) {
                cell.setCellValue(text);
            }
        });
    }

    private String textOf(Cell cell, FormulaEvaluator formulas) {
        CellValue value;
        try {
            value = formulas.evaluate(cell);
        } catch (RuntimeException unsupported) {
            throw brokenFormula(cell);
        }
        if (value == null) {
            return "";
        }
        // In Spanish, a spreadsheet takes 4.5 for the fourth of May.
        if (value.getCellType() == CellType.NUMERIC && DateUtil.isCellDateFormatted(cell)) {
            throw notNumber(cell);
        }
        return switch (value.getCellType()) {
            case NUMERIC -> new BigDecimal(NumberToTextConverter.toText(value.getNumberValue())).toPlainString();
            case BOOLEAN -> String.valueOf(value.getBooleanValue());
            case STRING -> value.getStringValue();
            default -> throw brokenFormula(cell);
        };
    }

    private void refuseDroppedRows(Sheet sheet, String source) {
        Set<Integer> compiled = RuleFile.TABLE_ROW
                .matcher(source)
                .results()
                .map(found -> Integer.parseInt(found.group(1)))
                .collect(Collectors.toSet());
        int firstRule = Integer.MAX_VALUE;
        for (Row row : sheet) {
            firstRule = opensTable(row) ? row.getRowNum() + HEADER_ROWS : firstRule;
            if (row.getRowNum() >= firstRule
                    && !compiled.contains(row.getRowNum() + 1)
                    && texts(row).anyMatch(text -> !text.isEmpty())) {
                throw placeOf(row)
                        .error(
                                "esta fila no correría, porque una fila vacía termina la tabla. Quite la fila vacía, y ponga las notas arriba de la tabla.",
                                "this row would not run, because an empty row ends the table. Remove the empty row, and put notes above the table.");
            }
        }
    }

    /** Drools leaves out the action of a blank cell, and with it the check. */
    private void refuseBlankActions(Sheet sheet) {
        int table = -1;
        for (Row row : sheet) {
            table = opensTable(row) ? row.getRowNum() : table;
            if (table < 0 || row.getRowNum() < table + HEADER_ROWS || texts(row).allMatch(String::isEmpty)) {
                continue;
            }
            for (Cell kind : Objects.requireNonNull(sheet.getRow(table + 1))) {
                Cell cell = CellUtil.getCell(row, kind.getColumnIndex());
                Cell code =
                        CellUtil.getCell(Objects.requireNonNull(sheet.getRow(table + CODE_ROW)), kind.getColumnIndex());
                if (kind.toString().strip().equalsIgnoreCase("ACTION")
                        && TAKES_VALUE.matcher(code.toString()).find()
                        && cell.toString().isBlank()) {
                    throw placeOf(row)
                            .error(
                                    "la celda {0} está vacía, y lo de esa columna quedaría sin verificar. Complétela.",
                                    "cell {0} is empty, and what that column checks would be left out. Fill it in.",
                                    cell.getAddress());
                }
            }
        }
    }

    private static boolean opensTable(Row row) {
        return texts(row).anyMatch(text -> text.toLowerCase(Locale.ROOT).startsWith("ruletable"));
    }

    private static Stream<String> texts(Row row) {
        return StreamSupport.stream(row.spliterator(), false)
                .map(cell -> cell.toString().strip());
    }

    private Defects notNumber(Cell cell) {
        return placeOf(cell.getRow())
                .error(
                        "la celda {0} quedó como texto o fecha. Dele formato de número y escriba el valor de nuevo.",
                        "cell {0} is stored as text or a date. Format it as a number and type the value again.",
                        cell.getAddress());
    }

    private Defects brokenFormula(Cell cell) {
        return placeOf(cell.getRow())
                .error(
                        "la fórmula de la celda {0} no da un valor. Revísela, y también las celdas que usa.",
                        "the formula in cell {0} gives no value. Check it, and the cells that it uses.",
                        cell.getAddress());
    }

    private Place placeOf(Row row) {
        return new Place(path, row.getRowNum() + 1, true);
    }
}
