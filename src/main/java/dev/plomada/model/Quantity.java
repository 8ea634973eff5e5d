package dev.plomada.model;

import dev.plomada.schema.Dimension;
import java.util.Optional;

/** A known number, in the working units of the regulation being applied. */
public record Quantity(double amount, Dimension dimension, Trace trace) implements Value<Double> {

    public static Quantity of(double amount) {
        return new Quantity(amount, Dimension.NONE, Trace.LITERAL);
    }

    @Override
    public Optional<Double> known() {
        return Optional.of(amount);
    }
}
