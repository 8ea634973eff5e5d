package dev.plomada.model;

import dev.plomada.schema.Choice;

/** A kind of mortar. */
public final class Mortar extends Element {
    Mortar(Row row) {
        super(row);
    }

    public Value<Choice> type() {
        return field("type");
    }

    public Value<Mix> mix() {
        return field("mix");
    }

    public Value<Double> strength() {
        return field("strength");
    }

    public Value<Double> sandSize() {
        return field("sandSize");
    }

    public Value<Group> walls() {
        return field("walls");
    }
}
