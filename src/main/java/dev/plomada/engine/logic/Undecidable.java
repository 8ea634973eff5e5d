package dev.plomada.engine.logic;

import dev.plomada.text.UserError;

/** Ends a rule whose values are all there but fall outside its tables or formulas. A person must decide. */
final class Undecidable extends UserError {
    private static final long serialVersionUID = 1L;

    Undecidable(String spanish, String english, Object... arguments) {
        super(spanish, english, arguments);
    }
}
