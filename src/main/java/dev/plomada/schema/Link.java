package dev.plomada.schema;

import java.util.List;
import java.util.Map;

/**
 * Where a reference column points.
 *
 * @param sheets the keys of the sheets whose IDs it takes
 * @param back the name under which the row referred to sees the rows that refer to it
 * @param where the choices, by column, that the row referred to must have
 */
public record Link(List<String> sheets, String back, Map<String, String> where) {}
