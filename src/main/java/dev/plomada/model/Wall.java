package dev.plomada.model;

import dev.plomada.schema.Choice;

/** A wall on one level. */
public final class Wall extends Member {
    Wall(Row row) {
        super(row);
    }

    public Value<Level> level() {
        return field("level");
    }

    public Value<Choice> direction() {
        return field("direction");
    }

    public Value<Choice> type() {
        return field("type");
    }

    public Value<Choice> mark() {
        return field("mark");
    }

    public Value<Choice> location() {
        return field("location");
    }

    public Value<Double> length() {
        return field("length");
    }

    public Value<Double> height() {
        return field("height");
    }

    public Value<Double> thickness() {
        return field("thickness");
    }

    public Value<Double> bracedEdges() {
        return field("bracedEdges");
    }

    public Value<Double> supportSpacing() {
        return field("supportSpacing");
    }

    public Value<Double> joint() {
        return field("joint");
    }

    public Value<Double> fm() {
        return field("fm");
    }

    public Value<Bars> verticalBars() {
        return field("verticalBars");
    }

    public Value<Bars> horizontalBars() {
        return field("horizontalBars");
    }

    public Value<Bars> jointBars() {
        return field("jointBars");
    }

    public Value<Double> serviceAxial() {
        return field("serviceAxial");
    }

    public Value<Double> axial() {
        return field("axial");
    }

    public Value<Double> shear() {
        return field("shear");
    }

    public Value<Double> seismicShear() {
        return field("seismicShear");
    }

    public Value<Double> leastSeismicAxial() {
        return field("leastSeismicAxial");
    }

    public Value<Group> panels() {
        return field("panels");
    }
}
