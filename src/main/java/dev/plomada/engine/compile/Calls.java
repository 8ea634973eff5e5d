package dev.plomada.engine.compile;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.plomada.engine.compile.Type.Kind;
import dev.plomada.engine.logic.Arithmetic;
import dev.plomada.engine.logic.Check;
import dev.plomada.engine.logic.Firing;
import dev.plomada.engine.logic.Groups;
import dev.plomada.engine.logic.Helper;
import dev.plomada.engine.logic.Lookups;
import dev.plomada.engine.logic.Mechanics;
import dev.plomada.engine.logic.Statistics;
import dev.plomada.text.Names;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles calls: of {@code check}, of the helpers, and of the packs' own functions. */
final class Calls {
    static final Map<String, List<Method>> HELPERS =
            helpers(Arithmetic.class, Lookups.class, Groups.class, Statistics.class, Mechanics.class);

    private static final Map<String, List<Method>> CHECKS = helpers(Check.class);
    private static final Set<String> TAKE_NUMBERS =
            Set.of("atMost", "atLeast", "lessThan", "moreThan", "equalTo", "between", "strength");

    private final Compilation compilation;
    private final Scope scope;
    private final Expressions expressions;

    Calls(Compilation compilation, Scope scope, Expressions expressions) {
        this.compilation = compilation;
        this.scope = scope;
        this.expressions = expressions;
    }

    /** Whether any of the methods called gives an outcome. */
    static boolean concludes(Set<String> checks) {
        return checks.stream()
                .anyMatch(name -> TAKE_NUMBERS.contains(name)
                        || Set.of("that", "oneOf", "review", "unchecked").contains(name));
    }

    String check(MethodCallExpr call) {
        String name = call.getNameAsString();
        Method method = choose(call, CHECKS, CHECKS.keySet());
        scope.usage.checks.add(name);
        Kind wanted = TAKE_NUMBERS.contains(name) ? Kind.NUMBER : name.equals("that") ? Kind.TRUTH : null;
        List<Code> arguments = wanted == null
                ? arguments(call, method)
                : call.getArguments().stream()
                        .map(argument -> expressions.compile(argument, wanted))
                        .toList();
        if (name.equals("oneOf")) {
            call.getArguments()
                    .forEach(choice -> expressions.checkChoice(arguments.get(0).type(), choice));
        }
        return "f.check()." + name + "(" + join(arguments) + ")";
    }

    Code function(MethodCallExpr call) {
        String name = call.getNameAsString();
        if (compilation.functions().has(name)) {
            List<Code> arguments =
                    call.getArguments().stream().map(expressions::compile).toList();
            return compilation.functions().call(name, arguments, scope.place(call), scope.usage);
        }
        Method method = choose(
                call,
                HELPERS,
                Stream.concat(HELPERS.keySet().stream(), compilation.functions().names().stream())
                        .toList());
        List<Code> arguments = arguments(call, method);
        if (name.equals("pick") || name.equals("entry")) {
            checkPairs(call, arguments);
        }
        if (name.equals("reading")) {
            checkReading(call.getArgument(0));
        }
        String firing = takesFiring(method) ? "f, " : "";
        return new Code(
                method.getDeclaringClass().getSimpleName() + "." + name + "(" + firing + join(arguments) + ")",
                result(method, arguments));
    }

    private Method choose(MethodCallExpr call, Map<String, List<Method>> known, Collection<String> names) {
        String name = call.getNameAsString();
        List<Method> methods = known.get(name);
        if (methods == null) {
            throw scope.place(call)
                    .error(
                            "no hay una función {0}.{1}",
                            "there is no function {0}.{1}", Names.quote(name), Names.suggestion(name, names));
        }
        int count = call.getArguments().size();
        for (Method method : methods) {
            int least = Math.max(
                    method.isVarArgs() ? 1 : 0,
                    method.getParameterCount() - (takesFiring(method) ? 1 : 0) - (method.isVarArgs() ? 1 : 0));
            if (count == least || (count > least && method.isVarArgs())) {
                return method;
            }
        }
        throw scope.place(call)
                .error(
                        "{0} no lleva {1} valores entre sus paréntesis.",
                        "{0} does not take {1} values between its brackets.", Names.quote(name), count);
    }

    private List<Code> arguments(MethodCallExpr call, Method method) {
        boolean takesLambda = Arrays.asList(method.getParameterTypes()).contains(UnaryOperator.class);
        if (takesLambda) {
            Code group = expressions.compile(call.getArgument(0), Kind.GROUP);
            return List.of(group, lambda(call.getArgument(1), group.type().members()));
        }
        boolean takesNumbers = method.getDeclaringClass() == Arithmetic.class;
        return call.getArguments().stream()
                .map(argument ->
                        takesNumbers ? expressions.compile(argument, Kind.NUMBER) : expressions.compile(argument))
                .toList();
    }

    private Code lambda(Expression node, Type member) {
        LambdaExpr lambda = node.isLambdaExpr() ? node.asLambdaExpr() : null;
        if (lambda == null
                || lambda.getParameters().size() != 1
                || lambda.getExpressionBody().isEmpty()) {
            throw scope.place(node)
                    .error(
                            "aquí va qué tomar de cada miembro, como w -> w.length.",
                            "what to take from each member goes here, as in w -> w.length.");
        }
        return scope.inBlock(() -> {
            Code parameter = scope.declare(lambda.getParameter(0).getNameAsString(), member);
            Code body = expressions.compile(lambda.getExpressionBody().orElseThrow());
            String name = parameter.java().replaceAll("\\W", "");
            return new Code(
                    "%s -> { %s = %s; return %s; }".formatted(name, parameter.java(), name, body.java()), body.type());
        });
    }

    private void checkPairs(MethodCallExpr call, List<Code> arguments) {
        int first = call.getNameAsString().equals("pick") ? 1 : 0;
        if ((arguments.size() - first) % 2 != 0) {
            throw scope.place(call)
                    .error(
                            "a {0} le falta el valor de una clave.",
                            "{0} lacks the value of a key.", Names.quote(call.getNameAsString()));
        }
        for (int key = 1; first == 1 && key < arguments.size(); key += 2) {
            expressions.checkChoice(arguments.get(0).type(), call.getArgument(key));
        }
    }

    private void checkReading(Expression key) {
        String name = key.isStringLiteralExpr() ? key.asStringLiteralExpr().asString() : key.toString();
        if (!key.isStringLiteralExpr()
                || compilation
                        .pack()
                        .interpretation(name)
                        .filter(reading -> !reading.alternatives().isEmpty())
                        .isEmpty()) {
            throw scope.place(key)
                    .error(
                            "{0} no está en readings.yaml con sus lecturas first y second.",
                            "{0} is not in readings.yaml with its first and second readings.", Names.quote(name));
        }
        scope.usage.readings.add(name);
    }

    private static Type result(Method method, List<Code> arguments) {
        Type first = arguments.isEmpty() ? Type.ANYTHING : arguments.get(0).type();
        Type last = arguments.isEmpty()
                ? Type.ANYTHING
                : arguments.get(arguments.size() - 1).type();
        if (method.getName().equals("list")) {
            return Type.groupOf(arguments.stream()
                    .map(Code::type)
                    .map(type -> type.kind() == Kind.GROUP ? type.members() : type)
                    .reduce(Type::or)
                    .orElse(Type.ANYTHING));
        }
        return switch (method.getAnnotation(Helper.class).value()) {
            case NUMBER -> Type.NUMBER;
            case TRUTH -> Type.TRUTH;
            case FIRST -> first;
            case LAST -> last;
            case MEMBER -> first.members();
            case GROUP_OF_FIRST -> Type.groupOf(first);
            case GROUP_OF_LAST -> Type.groupOf(last);
            case ANYTHING -> Type.ANYTHING;
        };
    }

    static String join(List<Code> arguments) {
        return arguments.stream().map(Code::java).collect(Collectors.joining(", "));
    }

    private static boolean takesFiring(Method method) {
        return method.getParameterCount() > 0 && method.getParameterTypes()[0] == Firing.class;
    }

    private static Map<String, List<Method>> helpers(Class<?>... owners) {
        return Arrays.stream(owners)
                .flatMap(owner -> Arrays.stream(owner.getMethods()))
                .filter(method -> method.isAnnotationPresent(Helper.class))
                .collect(Collectors.groupingBy(Method::getName, TreeMap::new, Collectors.toList()));
    }
}
