package dev.plomada.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "h:mm:ss | 3666 | 1:01:06",
                "hh:mm:ss | 3780 | 1:03:00",
                "h:mm | 3780 | 1:03",
                "h:mm | 3666 | 1:01:06",
                "[h]:mm:ss | 90066 | 25:01:06",
                "h:mm AM/PM | 3780 | 1:03",
                "[$-F400]h:mm:ss\\ AM/PM | 3666 | 1:01:06",
                "hh:mm:ss\\ \"a. m.\";@ | 46866 | 13:01:06",
                "mm:ss.0 | 62.5 | 1:02.5",
                "mm:ss.0 | 3664.5 | 1:01:04.5"
            })
    void aMixThatBecameATimeKeepsEveryPartTyped(String format, double seconds, String text) {
        assertBothFormatsShow(format, seconds / 86_400, "TIME " + text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "General | 0.30000000000000004 | NUMBER 0.3",
                "0.0 | 0.18 | NUMBER 0.18",
                "0.00\\ \"m\" | 2.5 | NUMBER 2.5",
                "0 mm | 180 | NUMBER 180",
                "General\\ \"días\" | 28 | NUMBER 28",
                "[Red]0.00E+00 | 1200 | NUMBER 1200",
                "# ?/? | 0.5 | NUMBER 0.5",
                "0\"%\" | 45 | NUMBER 45",
                "0.0% | 0.45 | PERCENT 0.45",
                "d-mmm | 45323 | DATE 2024-02-01",
                "mmmm | 45323 | DATE 2024-02-01",
                "m/d/yy h:mm | 45323.5 | DATE 2024-02-01T12:00",
                "m/d/yy | -1 | ERROR ########"
            })
    void theFormatDecidesTheKindButNeverRounds(String format, double value, String expected) {
        assertBothFormatsShow(format, value, expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void booleansAndErrorsKeepTheirKind(String extension) {
        byte[] content = Samples.written(extension, workbook -> {
            Row row = workbook.createSheet("Muros").createRow(0);
            row.createCell(0).setCellValue(true);
            row.createCell(1).setCellValue(false);
            row.createCell(2).setCellValue("  ");
            row.createCell(3).setCellErrorValue(FormulaError.REF.getCode());
        });

        assertThat(Samples.cells(Books.open("obra", content)))
                .containsExactly("A1 BOOLEAN TRUE", "B1 BOOLEAN FALSE", "D1 ERROR #REF!");
    }

    @Test
    void anXlsMayCountDaysFrom1904() {
        byte[] content = Samples.written("xls", workbook -> {
            var dates = (DateWindow1904Record)
                    ((HSSFWorkbook) workbook).getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid);
            dates.setWindowing((short) 1);
            var cell = workbook.createSheet().createRow(0).createCell(0);
            cell.setCellValue(1);
            cell.setCellStyle(workbook.createCellStyle());
            cell.getCellStyle().setDataFormat((short) 14);
        });

        assertThat(Samples.cells(Books.open("obra.xls", content))).containsExactly("A1 DATE 1904-01-02");
    }

    private static void assertBothFormatsShow(String format, double value, String expected) {
        for (String extension : List.of("xlsx", "xls")) {
            byte[] content = Samples.written(extension, workbook -> {
                CellStyle style = workbook.createCellStyle();
                style.setDataFormat(workbook.createDataFormat().getFormat(format));
                var cell = workbook.createSheet("Muros").createRow(0).createCell(0);
                cell.setCellValue(value);
                cell.setCellStyle(style);
            });
            assertThat(Samples.cells(Books.open("obra", content))).as(extension).containsExactly("A1 " + expected);
        }
    }
}
