package dev.plomada.engine;

import dev.plomada.engine.compile.Program;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.compile.RuleFunction;
import dev.plomada.schema.Topic;
import dev.plomada.text.Phrase;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/** A compiled program as bytes. The key and a checksum are inside, so that a misplaced or damaged file is told. */
final class ProgramFile {
    private ProgramFile() {}

    static byte[] write(String key, Program program) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        write(out, List.of(key));
        out.writeInt(program.rules().size());
        for (Rule rule : program.rules()) {
            write(
                    out,
                    List.of(
                            rule.pack(),
                            rule.name(),
                            rule.article(),
                            rule.topic().name(),
                            rule.title().es(),
                            rule.title().en(),
                            rule.remedy().es(),
                            rule.remedy().en(),
                            rule.unit(),
                            rule.file(),
                            rule.text()));
            out.writeInt(rule.line());
            write(
                    out,
                    rule.patterns().stream()
                            .map(sheets -> String.join(" ", sheets))
                            .toList());
            out.writeBoolean(rule.shared());
            write(out, rule.inputs());
            write(out, rule.readings());
            write(out, rule.functions());
        }
        out.writeInt(program.functions().size());
        for (RuleFunction function : program.functions()) {
            write(out, List.of(function.pack(), function.name(), function.file(), function.text()));
            out.writeInt(function.line());
        }
        write(out, List.copyOf(program.classes().keySet()));
        for (byte[] code : program.classes().values()) {
            out.writeInt(code.length);
            out.write(code);
        }
        out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
        return bytes.toByteArray();
    }

    static Optional<Program> read(String key, byte[] bytes) throws IOException {
        int length = bytes.length - Long.BYTES;
        if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
            return Optional.empty();
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        if (!texts(in).equals(List.of(key))) {
            return Optional.empty();
        }
        List<Rule> rules = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            List<String> t = texts(in);
            rules.add(new Rule(
                    t.get(0),
                    t.get(1),
                    t.get(2),
                    Topic.valueOf(t.get(3)),
                    new Phrase(t.get(4), t.get(5)),
                    new Phrase(t.get(6), t.get(7)),
                    t.get(8),
                    t.get(9),
                    in.readInt(),
                    t.get(10),
                    texts(in).stream()
                            .map(sheets -> List.of(sheets.split(" ", -1)))
                            .toList(),
                    in.readBoolean(),
                    texts(in),
                    texts(in),
                    texts(in)));
        }
        List<RuleFunction> functions = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            List<String> t = texts(in);
            functions.add(new RuleFunction(t.get(0), t.get(1), t.get(2), in.readInt(), t.get(3)));
        }
        Map<String, byte[]> classes = new HashMap<>();
        for (String name : texts(in)) {
            classes.put(name, in.readNBytes(in.readInt()));
        }
        return Optional.of(new Program(rules, functions, classes));
    }

    private static void write(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static List<String> texts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
        }
        return texts;
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }
}
