package dev.plomada.cli;

import dev.plomada.text.Language;
import java.io.OutputStream;
import java.util.List;

/** Runs the usual checks on a sample and discards their output, so that the launcher can archive the classes they load. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] sample) {
        for (String format : List.of("text", "json")) {
            for (Language language : Language.values()) {
                String[] arguments = {"check", sample[0], "--format", format, "--lang", language.code()};
                Main.run(arguments, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
            }
        }
    }
}
