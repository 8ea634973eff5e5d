package dev.plomada.engine.logic;

import dev.plomada.model.Unknown;

/** Ends a rule or a function that cannot go on without a value. */
public final class Blank extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Unknown<?> unknown;

    Blank(Unknown<?> unknown) {
        super(null, null, false, false);
        this.unknown = unknown;
    }

    public Unknown<?> unknown() {
        return unknown;
    }
}
