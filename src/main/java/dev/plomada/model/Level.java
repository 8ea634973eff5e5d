package dev.plomada.model;

/** A storey. */
public final class Level extends Element {
    Level(Row row) {
        super(row);
    }

    public Value<Double> height() {
        return field("height");
    }

    public Value<Double> area() {
        return field("area");
    }

    public Value<Group> walls() {
        return field("walls");
    }
}
