package dev.plomada.model;

import dev.plomada.schema.Choice;

/** One tested unit, prism or wallette. */
public final class Specimen extends Element {
    Specimen(Row row) {
        super(row);
    }

    public Value<MasonryUnit> unit() {
        return field("unit");
    }

    public Value<Choice> type() {
        return field("type");
    }

    public Value<Double> strength() {
        return field("strength");
    }
}
