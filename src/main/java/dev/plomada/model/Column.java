package dev.plomada.model;

/** A reinforced masonry column. */
public final class Column extends Member {
    Column(Row row) {
        super(row);
    }

    public Value<Section> section() {
        return field("section");
    }

    public Value<Double> height() {
        return field("height");
    }

    public Value<Bars> bars() {
        return field("bars");
    }

    public Value<Bars> stirrups() {
        return field("stirrups");
    }

    public Value<Double> axial() {
        return field("axial");
    }
}
