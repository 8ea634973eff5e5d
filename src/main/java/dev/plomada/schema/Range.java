package dev.plomada.schema;

/** The values that a real building could have, in newtons and millimetres. It catches typing slips; it is no law. */
public record Range(double least, double most) {
    private static final double SLACK = 1e-9;

    public boolean contains(double value) {
        return value >= least - Math.abs(least) * SLACK && value <= most + Math.abs(most) * SLACK;
    }
}
