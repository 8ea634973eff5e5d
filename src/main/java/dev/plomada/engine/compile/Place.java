package dev.plomada.engine.compile;

import dev.plomada.text.Phrase;
import dev.plomada.yaml.Defects;

/** A line of a rule file. In a decision table it is the row, and everything in a rule is on that one row. */
public record Place(String file, int line, boolean inTable) {

    Place down(int lines) {
        return inTable ? this : new Place(file, line + lines, false);
    }

    public Defects error(String spanish, String english, Object... arguments) {
        return new Defects(file, line, Phrase.of(spanish, english, arguments));
    }
}
