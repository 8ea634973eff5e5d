package dev.plomada.report;

import org.jspecify.annotations.Nullable;

/** A problem, which is something that could not be read, or a note on how something was read. */
public record Notice(@Nullable String cell, String message) {

    /** With its cell in front, if it has one. */
    public String describe() {
        return cell == null ? message : cell + ": " + message;
    }
}
