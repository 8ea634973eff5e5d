package dev.plomada.benchmark;

import dev.plomada.sheet.Book;
import dev.plomada.sheet.Books;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.Grid;
import dev.plomada.sheet.GridRow;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Makes projects of any size from the faulty house: its walls and panels again and again, with other marks and loads. */
final class Projects {
    private final Book house = Books.open(Path.of("fixtures", "casa-zona4-fallas.xlsx"));

    /** Writes a project of about so many rows, unless it is there already. */
    Path write(Path file, int rows, long seed) throws IOException {
        if (Files.exists(file)) {
            return file;
        }
        Files.createDirectories(file.getParent());
        try (SXSSFWorkbook workbook = new SXSSFWorkbook(null, 100, false, true);
                OutputStream out = Files.newOutputStream(file)) {
            int fixed = house.sheets().stream()
                    .filter(grid -> !repeats(grid) && isData(grid))
                    .mapToInt(grid -> grid.rows().size() - 1)
                    .sum();
            int perCopy = house.sheets().stream()
                    .filter(Projects::repeats)
                    .mapToInt(grid -> grid.rows().size() - 1)
                    .sum();
            int copies = Math.max(1, Math.round((float) (rows - fixed) / perCopy));
            Random random = new Random(seed);
            house.sheets().stream()
                    .filter(Projects::isData)
                    .forEach(grid -> copy(grid, workbook.createSheet(grid.name()), repeats(grid) ? copies : 1, random));
            workbook.write(out);
        }
        return file;
    }

    private static boolean repeats(Grid grid) {
        return grid.name().equals("Muros") || grid.name().equals("Paneles");
    }

    private static boolean isData(Grid grid) {
        return !grid.name().equals("Ayuda");
    }

    private static void copy(Grid grid, org.apache.poi.ss.usermodel.Sheet sheet, int copies, Random random) {
        GridRow header = grid.rows().get(0);
        int next = 0;
        for (int copy = 0; copy < copies; copy++) {
            for (GridRow source :
                    grid.rows().subList(copy == 0 ? 0 : 1, grid.rows().size())) {
                org.apache.poi.ss.usermodel.Row row = sheet.createRow(next++);
                for (int column = 0; column < source.width(); column++) {
                    Cell cell = source.cell(column);
                    Cell title = header.cell(column);
                    String name = title == null || source.index() == 0 || !repeats(grid) ? "" : title.text();
                    if (cell != null && cell.kind() == Cell.Kind.NUMBER) {
                        row.createCell(column)
                                .setCellValue(
                                        name.endsWith("(kN)")
                                                ? Math.round(cell.number() * (80 + 20 * random.nextDouble())) / 100.0
                                                : cell.number());
                    } else if (cell != null) {
                        row.createCell(column)
                                .setCellValue(
                                        name.equals("ID") || name.equals("Muro")
                                                ? cell.text() + "-" + copy
                                                : cell.text());
                    }
                }
            }
        }
    }
}
