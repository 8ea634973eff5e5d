package dev.plomada.model;

import dev.plomada.schema.ColumnSpec;
import dev.plomada.sheet.CellRef;
import java.util.List;

/** How a value came about. Findings get their cells and their arithmetic from it. */
public sealed interface Trace {
    Trace LITERAL = new Literal();

    /** Written in a rule. */
    record Literal() implements Trace {}

    /** Read from a cell. */
    record Origin(Element element, ColumnSpec column) implements Trace {
        public CellRef cell() {
            return element.cell(column.key());
        }
    }

    /** Worked out by an operator or a helper. */
    record Step(String operator, List<Value<?>> operands) implements Trace {}

    /** Given a symbol, so that the arithmetic shows it as a step of its own. */
    record Named(String name, Value<?> value) implements Trace {}
}
