package dev.plomada.sheet;

import java.util.List;

/**
 * One sheet.
 *
 * @param rows the rows that hold something, from top to bottom
 */
public record Grid(String name, List<GridRow> rows, List<Merge> merges, boolean hidden) {}
