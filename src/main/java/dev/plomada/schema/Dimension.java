package dev.plomada.schema;

/** The powers of length and force in a quantity. */
public record Dimension(int length, int force) {
    public static final Dimension NONE = new Dimension(0, 0);
    public static final Dimension LENGTH = new Dimension(1, 0);
    public static final Dimension AREA = new Dimension(2, 0);
    public static final Dimension FORCE = new Dimension(0, 1);
    public static final Dimension MOMENT = new Dimension(1, 1);
    public static final Dimension STRESS = new Dimension(-2, 1);

    public boolean isNone() {
        return length == 0 && force == 0;
    }

    public boolean matches(Dimension other) {
        return length == other.length && force == other.force;
    }

    public Dimension times(Dimension other) {
        return other.isNone() ? this : isNone() ? other : new Dimension(length + other.length, force + other.force);
    }

    /** An empirical formula may take a root that no dimension has; the result is then a bare number. */
    public Dimension power(double exponent) {
        double newLength = length * exponent;
        double newForce = force * exponent;
        boolean whole = newLength == Math.rint(newLength) && newForce == Math.rint(newForce);
        return whole && !isNone() ? new Dimension((int) newLength, (int) newForce) : NONE;
    }
}
