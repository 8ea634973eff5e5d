package dev.plomada.model;

import dev.plomada.schema.Choice;

/** A type of concrete tie column or tie beam (encadenado), which many panels may use. */
public final class Tie extends Element {
    Tie(Row row) {
        super(row);
    }

    public Value<Choice> type() {
        return field("type");
    }

    public Value<Section> section() {
        return field("section");
    }

    public Value<Bars> bars() {
        return field("bars");
    }

    public Value<Bars> stirrups() {
        return field("stirrups");
    }

    public Value<Bars> criticalStirrups() {
        return field("criticalStirrups");
    }

    public Value<Double> criticalLength() {
        return field("criticalLength");
    }

    public Value<Choice> steel() {
        return field("steel");
    }

    public Value<Double> concrete() {
        return field("concrete");
    }

    public Value<Double> anchorage() {
        return field("anchorage");
    }

    public Value<Choice> barEnd() {
        return field("barEnd");
    }

    public Value<Double> lap() {
        return field("lap");
    }

    public Value<Double> lapped() {
        return field("lapped");
    }

    public Value<Group> panels() {
        return field("panels");
    }
}
