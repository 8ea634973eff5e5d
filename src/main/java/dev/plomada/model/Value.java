package dev.plomada.model;

import java.util.Optional;

/** Something read from a schedule or worked out from it, which may be unknown. */
public sealed interface Value<T> permits Quantity, Known, Unknown {

    /** The content, unless it is unknown. */
    Optional<T> known();

    /** Where it came from. */
    Trace trace();
}
