package dev.plomada.model;

import dev.plomada.schema.Choice;

/** What walls, columns and beams share: they are built of units, mortar and steel. */
public abstract class Member extends Element {
    Member(Row row) {
        super(row);
    }

    public Value<MasonryUnit> unit() {
        return field("unit");
    }

    public Value<Mortar> mortar() {
        return field("mortar");
    }

    public Value<Choice> steel() {
        return field("steel");
    }

    public Value<Double> cover() {
        return field("cover");
    }

    public Value<Choice> exposure() {
        return field("exposure");
    }
}
