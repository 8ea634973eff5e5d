package dev.plomada.model;

/** The masonry of a wall between its ties, measured to their axes. */
public final class Panel extends Element {
    Panel(Row row) {
        super(row);
    }

    public Value<Wall> wall() {
        return field("wall");
    }

    public Value<Double> length() {
        return field("length");
    }

    public Value<Double> height() {
        return field("height");
    }

    public Value<Tie> column() {
        return field("column");
    }

    public Value<Tie> beam() {
        return field("beam");
    }

    public Value<String> justification() {
        return field("justification");
    }
}
