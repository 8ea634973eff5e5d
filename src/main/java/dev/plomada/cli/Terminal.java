package dev.plomada.cli;

import dev.plomada.text.Language;
import dev.plomada.text.Phrase;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Where a command writes, always in UTF-8, and in which language. */
record Terminal(Language language, OutputStream out, PrintWriter results, PrintWriter messages) {

    Terminal(Language language, OutputStream out, OutputStream err) {
        this(
                language,
                out,
                new PrintWriter(out, true, StandardCharsets.UTF_8),
                new PrintWriter(err, true, StandardCharsets.UTF_8));
    }

    void print(String line) {
        results.print(line.endsWith("\n") ? line : line + "\n");
        results.flush();
    }

    void warn(Phrase message) {
        messages.println(message.in(language));
    }

    void flush() {
        results.flush();
        messages.flush();
    }
}
