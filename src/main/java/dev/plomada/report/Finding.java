package dev.plomada.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one rule on one element.
 *
 * @param cell the cell to look at first, as in {@code Columnas!G2}
 * @param measure null for a yes-or-no check, and for one that could not be made
 * @param found what the cells say, for a yes-or-no check; otherwise empty
 * @param remedy empty for a pass
 * @param inputs every cell that went into the comparison
 * @param uses for a type that many elements use, those at which it has this status
 * @param waiver the reviewer's exception, when the status is {@code WAIVED}
 */
public record Finding(
        Status status,
        Citation citation,
        Subject subject,
        String cell,
        @Nullable Measure measure,
        String found,
        String message,
        String remedy,
        List<String> inputs,
        List<Need> needs,
        List<String> uses,
        @Nullable Waiver waiver) {

    /** As a rule gives it, before any waiver. */
    public Finding(
            Status status,
            Citation citation,
            Subject subject,
            String cell,
            @Nullable Measure measure,
            String found,
            String message,
            String remedy,
            List<String> inputs,
            List<Need> needs,
            List<String> uses) {
        this(status, citation, subject, cell, measure, found, message, remedy, inputs, needs, uses, null);
    }

    public Finding waivedBy(Waiver accepted) {
        return new Finding(
                Status.WAIVED, citation, subject, cell, measure, found, message, remedy, inputs, needs, uses, accepted);
    }

    public FindingKey key() {
        return FindingKey.of(citation.rule(), subject);
    }
}
