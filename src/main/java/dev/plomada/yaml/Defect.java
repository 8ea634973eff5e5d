package dev.plomada.yaml;

import dev.plomada.text.Phrase;

/**
 * A mistake in a rule pack or another file that people edit.
 *
 * @param line from one, or zero when it concerns the whole file
 */
public record Defect(String file, int line, Phrase message) {
    public Phrase describe() {
        return Phrase.of("{0}: {1}", "{0}: {1}", line > 0 ? file + ":" + line : file, message);
    }
}
