package dev.plomada.model;

import dev.plomada.schema.Choice;

/** The building as a whole. */
public final class Project extends Element {
    Project(Row row) {
        super(row);
    }

    public Value<String> title() {
        return field("title");
    }

    public Value<String> responsible() {
        return field("responsible");
    }

    public Value<String> regulation() {
        return field("regulation");
    }

    public Value<Double> zone() {
        return field("zone");
    }

    public Value<Choice> group() {
        return field("group");
    }

    public Value<Double> storeys() {
        return field("storeys");
    }

    public Value<Double> height() {
        return field("height");
    }

    public Value<Double> planX() {
        return field("planX");
    }

    public Value<Double> planY() {
        return field("planY");
    }

    public Value<Choice> masonryClass() {
        return field("masonryClass");
    }

    public Value<Group> levels() {
        return field("levels");
    }

    public Value<Group> walls() {
        return field("walls");
    }
}
