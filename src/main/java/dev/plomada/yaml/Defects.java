package dev.plomada.yaml;

import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.util.List;

/** Thrown for a file that cannot be used, with every mistake that was found in it. */
public final class Defects extends UserError {
    private static final long serialVersionUID = 1L;

    private final transient List<Defect> all;

    public Defects(List<Defect> all) {
        super(Phrase.join("\n", all.stream().map(Defect::describe).toList()));
        this.all = List.copyOf(all);
    }

    public Defects(String file, int line, Phrase message) {
        this(List.of(new Defect(file, line, message)));
    }

    public List<Defect> all() {
        return all;
    }
}
