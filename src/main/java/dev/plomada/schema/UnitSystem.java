package dev.plomada.schema;

import java.util.ArrayList;
import java.util.List;

/** The units in which a regulation writes its formulas. Its rules compute in them, also inside square roots. */
@SuppressWarnings("ImmutableEnumChecker") // Units are records, and the list is never handed out.
public enum UnitSystem {
    N_MM("mm", "N", "mm", "mm2", "kN", "kNm", "MPa", "kN/m"),
    KG_CM("cm", "kg", "cm", "cm2", "kg", "kgm", "kg/cm2", "kg/m");

    private final Unit length;
    private final Unit force;
    private final List<Unit> shown = new ArrayList<>();

    UnitSystem(String length, String force, String... shown) {
        this.length = Unit.of(length);
        this.force = Unit.of(force);
        for (String symbol : shown) {
            this.shown.add(Unit.of(symbol));
        }
    }

    /** How much of newtons and millimetres one working unit of this dimension is. */
    public double factor(Dimension dimension) {
        return this == N_MM
                ? 1
                : Math.pow(length.factor(), dimension.length()) * Math.pow(force.factor(), dimension.force());
    }

    /** The unit in which formulas hold this dimension. */
    public Unit working(Dimension dimension) {
        if (dimension.matches(Dimension.STRESS)) {
            return shown(dimension);
        }
        int power = Math.abs(dimension.length());
        String lengths =
                power == 0 ? "" : (dimension.length() < 0 ? "/" : "") + length.symbol() + (power > 1 ? power : "");
        return Unit.parse((dimension.force() == 0 ? "" : force.symbol()) + lengths)
                .filter(unit -> unit.dimension().matches(dimension))
                .orElse(new Unit("", dimension, factor(dimension)));
    }

    /** The unit that this system's users would type a column in. Metres are at home everywhere. */
    Unit familiar(Unit declared) {
        boolean foreign = declared.symbol().startsWith("mm")
                || declared.symbol().contains("N")
                || declared.symbol().equals("MPa");
        return this != N_MM && foreign ? shown(declared.dimension()) : declared;
    }

    /** The unit in which people read this dimension. */
    public Unit shown(Dimension dimension) {
        for (Unit unit : shown) {
            if (unit.dimension().matches(dimension)) {
                return unit;
            }
        }
        return working(dimension);
    }
}
