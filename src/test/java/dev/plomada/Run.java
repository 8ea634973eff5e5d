package dev.plomada;

import dev.plomada.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, in this process and in English unless the arguments say otherwise. */
public record Run(int status, String out, String err) {

    public static Run of(Object... arguments) {
        List<String> words =
                new ArrayList<>(Arrays.stream(arguments).map(String::valueOf).toList());
        if (!words.contains("--lang")) {
            words.addAll(List.of("--lang", "en"));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(words.toArray(String[]::new), out, err);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public com.fasterxml.jackson.databind.JsonNode json() throws IOException {
        return new com.fasterxml.jackson.databind.ObjectMapper().readTree(out);
    }
}
