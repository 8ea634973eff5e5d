package dev.plomada.report;

/**
 * Something to fill in before a check can be made.
 *
 * @param column the header to fill in; empty when what is needed is a row of the sheet
 * @param cell the cell to fill in, or the element's own when the sheet lacks the column
 * @param request what to do, the same for every cell of the column
 */
public record Need(String sheet, String column, String cell, String request) {}
