package dev.plomada.engine.logic;

/** Stops a rule that would never finish. */
public final class Endless extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int rule;

    Endless(int rule) {
        super(null, null, false, false);
        this.rule = rule;
    }

    /** Its position among the compiled rules. */
    public int rule() {
        return rule;
    }
}
