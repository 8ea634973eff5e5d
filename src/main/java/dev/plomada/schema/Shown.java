package dev.plomada.schema;

import java.util.Optional;

/** The units that a rule may ask its findings to be shown in. */
public final class Shown {
    private Shown() {}

    /** Any unit, {@code 1} for a pure number, or {@code #} for a bar number. */
    public static Optional<Unit> named(String symbol) {
        return symbol.equals("1")
                ? Optional.of(Unit.NONE)
                : symbol.equals("#") ? Optional.of(Unit.BAR_NUMBER) : Unit.parse(symbol);
    }
}
