package dev.plomada.engine.logic;

/** The one place where numbers are compared. Values within a part in a thousand million are equal. */
public enum Comparison {
    AT_MOST("<="),
    AT_LEAST(">="),
    BELOW("<"),
    ABOVE(">"),
    EQUAL("==");

    private static final double TOLERANCE = 1e-9;

    private final String symbol;

    Comparison(String symbol) {
        this.symbol = symbol;
    }

    public static boolean same(double one, double other) {
        double gap = Math.abs(one - other);
        return one == other || (Double.isFinite(gap) && gap <= TOLERANCE * Math.max(Math.abs(one), Math.abs(other)));
    }

    public String symbol() {
        return symbol;
    }

    public boolean holds(double actual, double limit) {
        if (Double.isNaN(actual) || Double.isNaN(limit)) {
            throw new Undecidable(
                    "La fórmula no da un número con estos valores.", "The formula gives no number for these values.");
        }
        boolean same = same(actual, limit);
        return switch (this) {
            case AT_MOST -> same || actual < limit;
            case AT_LEAST -> same || actual > limit;
            case BELOW -> !same && actual < limit;
            case ABOVE -> !same && actual > limit;
            case EQUAL -> same;
        };
    }

    /** How far toward or past its limit a value is: the greater, the worse. */
    double severity(double actual, double limit) {
        double excess = actual == limit ? 0 : (actual - limit) / Math.max(Math.abs(limit), Double.MIN_NORMAL);
        double known = Double.isNaN(excess) ? Math.signum(actual - limit) : excess;
        return this == EQUAL ? Math.abs(known) : this == AT_MOST || this == BELOW ? known : -known;
    }
}
