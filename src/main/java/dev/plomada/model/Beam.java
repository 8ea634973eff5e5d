package dev.plomada.model;

/** A reinforced masonry beam. */
public final class Beam extends Member {
    Beam(Row row) {
        super(row);
    }

    public Value<Section> section() {
        return field("section");
    }

    public Value<Double> span() {
        return field("span");
    }

    public Value<Double> bracing() {
        return field("bracing");
    }

    public Value<Bars> bars() {
        return field("bars");
    }

    public Value<Bars> stirrups() {
        return field("stirrups");
    }
}
