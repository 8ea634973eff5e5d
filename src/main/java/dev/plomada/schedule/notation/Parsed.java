package dev.plomada.schedule.notation;

import dev.plomada.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * What a cell was taken to mean.
 *
 * @param note how it was read, when that took a judgement that the user should see
 */
public record Parsed<T>(T value, @Nullable Phrase note) {

    public static <T> Parsed<T> of(T value) {
        return new Parsed<>(value, null);
    }
}
