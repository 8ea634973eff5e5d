package dev.plomada.report;

import org.jspecify.annotations.Nullable;

/**
 * The comparison behind a finding. In a strength check, {@code actual} is the demand and {@code limit} the design
 * strength.
 *
 * @param actual null where there is nothing to measure, as with the spacing of bars that are not there
 * @param comparison what should hold between them: {@code <=}, {@code >=}, {@code <}, {@code >} or {@code ==}
 * @param ratio demand over design strength, in a strength check
 * @param working the arithmetic, with its numbers put in
 */
public record Measure(
        @Nullable Amount actual,
        String comparison,
        @Nullable Amount limit,
        @Nullable Double ratio,
        String working) {}
