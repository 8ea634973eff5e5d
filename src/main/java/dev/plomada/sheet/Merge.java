package dev.plomada.sheet;

/** A block of merged cells, bounds included. Only its first cell holds the value. */
public record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {}
