package dev.plomada.engine.compile;

/** An expression of a rule as Java, with what is known of its value. */
record Code(String java, Type type) {}
