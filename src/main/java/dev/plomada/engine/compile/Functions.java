package dev.plomada.engine.compile;

import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.plomada.engine.compile.Type.Kind;
import dev.plomada.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drools.drl.ast.descr.FunctionDescr;

/** The functions that a pack and its ancestors define. Each is compiled when first called. */
final class Functions {
    /** How the Java name of a function that gives no value begins. */
    static final String PROCEDURE = "procedure";

    private static final Map<String, Kind> KINDS = Map.of(
            "Bars",
            Kind.BARS,
            "Section",
            Kind.SECTION,
            "Mix",
            Kind.MIX,
            "Value",
            Kind.ANYTHING,
            "Number",
            Kind.NUMBER,
            "double",
            Kind.NUMBER,
            "int",
            Kind.NUMBER,
            "boolean",
            Kind.TRUTH,
            "String",
            Kind.TEXT);

    private static final class Function {
        final RuleFile file;
        final FunctionDescr parsed;
        final Scope scope;
        Type gives = Type.ANYTHING;
        boolean started;

        Function(RuleFile file, FunctionDescr parsed) {
            this.file = file;
            this.parsed = parsed;
            this.scope = new Scope(file.place(parsed.getLine()));
        }

        boolean isProcedure() {
            return parsed.getReturnType() == null || parsed.getReturnType().equals("void");
        }
    }

    private final Compilation compilation;
    private final Map<String, Function> byName = new LinkedHashMap<>();
    private final StringBuilder java = new StringBuilder();

    Functions(Compilation compilation) {
        this.compilation = compilation;
    }

    /** Ancestors come first, so that a pack's function takes the place of one that it overrides. */
    void define(RuleFile file, FunctionDescr parsed) {
        String name = parsed.getName();
        Function earlier = byName.put(name, new Function(file, parsed));
        boolean overrides = earlier != null
                && !earlier.file.pack().equals(file.pack())
                && file.pack().manifest().overrides().stream()
                        .anyMatch(listed -> listed.text().equals(name));
        if (Calls.HELPERS.containsKey(name) || (earlier != null && !overrides)) {
            throw file.place(parsed.getLine())
                    .error(
                            "ya hay una función {0}. Para reemplazar la de otro paquete, anótela en overrides de pack.yaml.",
                            "there is already a function {0}. To replace another pack's, list it under overrides in pack.yaml.",
                            Names.quote(name));
        }
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    List<String> names() {
        return List.copyOf(byName.keySet());
    }

    List<RuleFunction> all() {
        return byName.values().stream()
                .map(function -> new RuleFunction(
                        function.file.pack().id(),
                        function.parsed.getName(),
                        function.file.name(),
                        function.parsed.getLine(),
                        function.file.text(function.parsed)))
                .toList();
    }

    String java() {
        return java.toString();
    }

    Code call(String name, List<Code> arguments, Place place, Usage usage) {
        Function function = Objects.requireNonNull(byName.get(name));
        List<String> declared = function.parsed.getParameterTypes();
        if (declared.size() != arguments.size()) {
            throw place.error(
                    "{0} lleva {1} valores entre sus paréntesis, no {2}.",
                    "{0} takes {1} values between its brackets, not {2}.",
                    Names.quote(name),
                    declared.size(),
                    arguments.size());
        }
        for (int i = 0; i < declared.size(); i++) {
            Type wanted = type(declared.get(i), function);
            Type given = arguments.get(i).type();
            boolean otherSheet = wanted.kind() == Kind.ELEMENT
                    && given.kind() == Kind.ELEMENT
                    && given.sheets().stream()
                            .noneMatch(sheet -> wanted.sheets().stream()
                                    .anyMatch(own -> own.key().equals(sheet.key())));
            if (otherSheet || (wanted.kind() != Kind.ANYTHING && !given.mayBe(wanted.kind()))) {
                throw place.error(
                        "el valor {0} de {1} debe ser {2}.",
                        "value {0} of {1} must be {2}.", i + 1, Names.quote(name), declared.get(i));
            }
        }
        compile(name);
        usage.functions.add(name);
        usage.add(function.scope.usage);
        return new Code(
                javaName(function) + "(f" + (arguments.isEmpty() ? "" : ", " + Calls.join(arguments)) + ")",
                function.gives);
    }

    void compile(String name) {
        Function function = Objects.requireNonNull(byName.get(name));
        if (!function.started) {
            function.started = true;
            compilation.attempt(() -> translate(function));
        }
    }

    private void translate(Function function) {
        Scope scope = function.scope;
        Place head = scope.start();
        List<String> names = function.parsed.getParameterNames();
        StringBuilder parameters = new StringBuilder("Firing f");
        StringBuilder copies = new StringBuilder();
        for (int i = 0; i < names.size(); i++) {
            parameters.append(", Value a").append(i);
            copies.append(scope.declare(
                                    names.get(i),
                                    type(function.parsed.getParameterTypes().get(i), function))
                            .java())
                    .append(" = a")
                    .append(i)
                    .append(';');
        }
        scope.moveTo(function.file.placeOf(function.parsed.getBody(), function.parsed));
        BlockStmt block = compilation.syntax().statements(function.parsed.getBody(), scope.start());
        Statements statements = new Statements(compilation, scope, !function.isProcedure());
        String body = statements.compile(block);
        function.gives = statements.returned();
        String name = javaName(function);
        String start = "{ f.step(); " + scope.frame() + copies;
        if (function.isProcedure()) {
            java.append("private static Value %s(%s) { %sBody(f%s); return Values.TRUE; }\n"
                    .formatted(name, parameters, name, arguments(names.size())));
            java.append("private static void %sBody(%s) %s %s }\n".formatted(name, parameters, start, body));
            return;
        }
        if (!scope.usage.checks.isEmpty() || !alwaysReturns(block)) {
            throw head.error(
                    "una función que da un valor termina en return y no usa check; para usar check, declárela void.",
                    "a function that gives a value ends in return and does not use check; to use check, declare it void.");
        }
        java.append(
                "private static Value %sBody(%s) %s try %s catch (Blank blank) { return blank.unknown(); } throw new IllegalStateException(); }\n"
                        .formatted(name, parameters, start, body));
        java.append("private static Value %s(%s) { %s }\n"
                .formatted(name, parameters, remembering(function, name + "Body(f" + arguments(names.size()) + ")")));
    }

    /** A function of one element, or of none, gives the same each time. */
    private String remembering(Function function, String call) {
        int count = function.parsed.getParameterNames().size();
        if (count > 1) {
            return "return " + call + ";";
        }
        String key = names().indexOf(function.parsed.getName()) + (count == 0 ? ", f.project()" : ", a0");
        return "Value known = f.recall(%s); return known != null ? known : f.remember(%s, f.mark(), %s);"
                .formatted(key, key, call);
    }

    private static String arguments(int count) {
        return IntStream.range(0, count).mapToObj(i -> ", a" + i).collect(Collectors.joining());
    }

    private static boolean alwaysReturns(Statement node) {
        if (node.isBlockStmt()) {
            return node.asBlockStmt().getStatements().stream().anyMatch(Functions::alwaysReturns);
        }
        return node.isReturnStmt()
                || (node.isIfStmt()
                        && alwaysReturns(node.asIfStmt().getThenStmt())
                        && node.asIfStmt()
                                .getElseStmt()
                                .filter(Functions::alwaysReturns)
                                .isPresent());
    }

    private String javaName(Function function) {
        return (function.isProcedure() ? PROCEDURE : "function") + names().indexOf(function.parsed.getName());
    }

    private Type type(String name, Function function) {
        Kind kind = KINDS.get(name);
        if (kind != null) {
            return Type.of(kind);
        }
        boolean group = name.endsWith("[]");
        Type element = Type.element(
                compilation.sheetsOf(name.replace("[]", ""), function.file.place(function.parsed.getLine())));
        return group ? Type.groupOf(element) : element;
    }
}
