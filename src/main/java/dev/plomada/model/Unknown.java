package dev.plomada.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A value that cannot be known until its gaps are filled. Whatever is worked out from it is unknown too. */
public record Unknown<T>(List<Gap> gaps) implements Value<T> {
    /** Enough to tell someone what to fill in, and few enough that a sum over blank rows stays cheap. */
    private static final int MOST_GAPS = 24;

    public static <T> Unknown<T> of(Gap gap) {
        return new Unknown<>(List.of(gap));
    }

    /** Unknown for the reasons of both. */
    public Unknown<T> and(Unknown<?> other) {
        List<Gap> both = new ArrayList<>(gaps);
        for (Gap gap : other.gaps) {
            // A gap that makes a check missing must never be crowded out by those that only defer it.
            if (!both.contains(gap) && (both.size() < MOST_GAPS || (!gap.isDeferred() && isDeferred()))) {
                both.add(gap);
            }
        }
        return both.size() == gaps.size() ? this : new Unknown<>(both);
    }

    /** Whether all it lacks are optional columns that the workbook does not have. */
    public boolean isDeferred() {
        for (Gap gap : gaps) {
            if (!gap.isDeferred()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Optional<T> known() {
        return Optional.empty();
    }

    @Override
    public Trace trace() {
        return Trace.LITERAL;
    }
}
