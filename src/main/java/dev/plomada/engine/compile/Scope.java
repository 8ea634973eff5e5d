package dev.plomada.engine.compile;

import com.github.javaparser.ast.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables of one rule or function. Each is a slot of one array, which lambdas can then share. */
final class Scope {
    final Usage usage = new Usage();
    private final Deque<Map<String, Code>> blocks = new ArrayDeque<>(List.of(new HashMap<>()));
    private Place start;
    private int slots;
    private @Nullable Code subject;

    Scope(Place start) {
        this.start = start;
    }

    /** Says where the text now being compiled begins. */
    void moveTo(Place place) {
        start = place;
    }

    Place place(Node node) {
        return start.down(node.getBegin().map(position -> position.line - 1).orElse(0));
    }

    Place start() {
        return start;
    }

    /** Inside a pattern's brackets, the fact whose fields may be named alone. */
    @Nullable
    Code subject() {
        return subject;
    }

    void setSubject(@Nullable Code subject) {
        this.subject = subject;
    }

    String temporary() {
        return "v[" + slots++ + "]";
    }

    Code declare(String name, Type type) {
        Code variable = new Code(temporary(), type);
        bind(name, variable);
        return variable;
    }

    void bind(String name, Code code) {
        blocks.getFirst().put(name, code);
    }

    Optional<Code> find(String name) {
        return blocks.stream()
                .map(block -> block.get(name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    List<String> names() {
        return blocks.stream().flatMap(block -> block.keySet().stream()).toList();
    }

    <T> T inBlock(Supplier<T> work) {
        blocks.push(new HashMap<>());
        try {
            return work.get();
        } finally {
            blocks.pop();
        }
    }

    /** The Java that makes room for the variables. */
    String frame() {
        return slots == 0 ? "" : "Value[] v = new Value[" + slots + "];";
    }
}
