package dev.plomada.schema;

import java.util.List;
import java.util.Map;

/**
 * How a column depends on others of its row. Each key is empty when it does not apply.
 *
 * @param noneWhen the choices, by column, under which a blank says that there is no reinforcement
 * @param noneIfFilled the column whose bars make a blank here mean none
 * @param spillsTo the column that takes the second thing typed in this one
 * @param sharesCell the column whose cell this one reads too, taking only what it recognises
 */
public record CellRules(Map<String, List<String>> noneWhen, String noneIfFilled, String spillsTo, String sharesCell) {}
