package dev.plomada.model;

import java.util.Optional;

/** A known value that is not a number. */
public record Known<T>(T content, Trace trace) implements Value<T> {

    public static <T> Known<T> of(T content) {
        return new Known<>(content, Trace.LITERAL);
    }

    @Override
    public Optional<T> known() {
        return Optional.of(content);
    }
}
