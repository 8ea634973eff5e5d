package dev.plomada.model;

import dev.plomada.schema.Choice;

/** A kind of brick or block. Rule files call it {@code Unit}. */
public final class MasonryUnit extends Element {
    MasonryUnit(Row row) {
        super(row);
    }

    public Value<Choice> type() {
        return field("type");
    }

    public Value<Double> netStrength() {
        return field("netStrength");
    }

    public Value<Double> grossStrength() {
        return field("grossStrength");
    }

    public Value<Double> length() {
        return field("length");
    }

    public Value<Double> height() {
        return field("height");
    }

    public Value<Double> width() {
        return field("width");
    }

    public Value<Double> netArea() {
        return field("netArea");
    }

    public Value<Choice> cores() {
        return field("cores");
    }

    public Value<Section> cellSize() {
        return field("cellSize");
    }

    public Value<Group> specimens() {
        return field("specimens");
    }

    public Value<Group> walls() {
        return field("walls");
    }
}
