package dev.plomada.engine.compile;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.plomada.engine.compile.Type.Kind;
import dev.plomada.engine.logic.Comparison;
import dev.plomada.schema.Choice;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Compiles the expressions of one rule or function. */
final class Expressions {
    private final Compilation compilation;
    private final Scope scope;

    Expressions(Compilation compilation, Scope scope) {
        this.compilation = compilation;
        this.scope = scope;
    }

    Code compile(Expression node) {
        if (node.isEnclosedExpr()) {
            return compile(node.asEnclosedExpr().getInner());
        }
        if (node.isLiteralExpr()) {
            return literal(node);
        }
        if (node.isNameExpr() || node.isThisExpr()) {
            return name(node.toString(), node);
        }
        if (node.isFieldAccessExpr()) {
            return field(
                    compile(node.asFieldAccessExpr().getScope()),
                    node.asFieldAccessExpr().getNameAsString(),
                    node);
        }
        if (node.isConditionalExpr()) {
            return conditional(node);
        }
        if (node.isMethodCallExpr()) {
            return call(node.asMethodCallExpr());
        }
        return node.isUnaryExpr()
                ? unary(node.asUnaryExpr())
                : node.isBinaryExpr() ? binary(node.asBinaryExpr()) : unsupported(node);
    }

    /** Compiles an expression that must be of one kind. */
    Code compile(Expression node, Kind wanted) {
        Code code = compile(node);
        if (!code.type().mayBe(wanted)) {
            throw scope.place(node)
                    .error(
                            "{0} es {1}, y aquí va {2}.",
                            "{0} is {1}, and {2} goes here.",
                            Names.quote(node.toString()),
                            code.type().kind().label(),
                            wanted.label());
        }
        return code;
    }

    /** A misspelt choice would never be equal, and its rule would never fire. */
    void checkChoice(Type type, Expression literal) {
        ColumnSpec column = type.column();
        if (column != null && literal.isStringLiteralExpr()) {
            List<String> keys = column.choices().stream().map(Choice::key).toList();
            if (!keys.contains(literal.asStringLiteralExpr().asString())) {
                throw scope.place(literal)
                        .error(
                                "{0} no es un valor de {1}. En las reglas se escriben así: {2}.",
                                "{0} is not a value of {1}. In rules they are written: {2}.",
                                literal,
                                column.key(),
                                keys.stream().map(key -> "\"" + key + "\"").collect(Collectors.joining(", ")));
            }
        }
    }

    private Code literal(Expression node) {
        if (node.isStringLiteralExpr()) {
            return compilation.constants().text(node.asStringLiteralExpr().asString());
        }
        if (node.isBooleanLiteralExpr()) {
            return new Code(node.asBooleanLiteralExpr().getValue() ? "Values.TRUE" : "Values.FALSE", Type.TRUTH);
        }
        if (node.isNullLiteralExpr()) {
            throw scope.place(node)
                    .error(
                            "un dato en blanco no es null. Si es opcional, pregunte con given(…).",
                            "a blank is not null. If it is optional, ask with given(…).");
        }
        try {
            double number = new BigDecimal(node.toString().replace("_", "")).doubleValue();
            return Double.isFinite(number) ? compilation.constants().number(number) : unsupported(node);
        } catch (NumberFormatException e) {
            return unsupported(node);
        }
    }

    private Code name(String name, Node node) {
        Optional<Code> variable = scope.find(name);
        Code subject = scope.subject();
        if (variable.isPresent()) {
            return variable.get();
        }
        if (name.equals(SheetSpec.PROJECT)) {
            return new Code(
                    "f.project()", Type.element(List.of(compilation.schema().sheet(SheetSpec.PROJECT))));
        }
        if (subject != null && !name.startsWith("$")) {
            return name.equals("this") ? subject : field(subject, name, node);
        }
        throw scope.place(node)
                .error(
                        "{0} no está definido en esta regla.{1}",
                        "{0} is not defined in this rule.{1}",
                        Names.quote(name),
                        Names.suggestion(name, scope.names()));
    }

    private Code field(Code owner, String name, Node node) {
        return compilation.fields().get(owner, name, scope.place(node), scope);
    }

    private Code conditional(Expression node) {
        Code condition = compile(node.asConditionalExpr().getCondition(), Kind.TRUTH);
        Code yes = compile(node.asConditionalExpr().getThenExpr());
        Code no = compile(node.asConditionalExpr().getElseExpr());
        String held = scope.temporary();
        return new Code(
                "(Values.isUnknown(%s = %s) ? %s : Operators.decide(%s) ? (Value) %s : (Value) %s)"
                        .formatted(held, condition.java(), held, held, yes.java(), no.java()),
                yes.type().or(no.type()));
    }

    private Code call(MethodCallExpr call) {
        String name = call.getNameAsString();
        if (call.getScope().isEmpty()) {
            return new Calls(compilation, scope, this).function(call);
        }
        Code owner = compile(call.getScope().get());
        if (name.equals("in") || name.equals("notIn")) {
            Code held = new Code(scope.temporary(), owner.type());
            String any = "Values.FALSE";
            boolean first = true;
            for (Expression choice : call.getArguments()) {
                Code left = first ? new Code("(" + held.java() + " = " + owner.java() + ")", owner.type()) : held;
                any = first ? equal(left, choice) : "Operators.or(" + any + ", " + equal(left, choice) + ")";
                first = false;
            }
            return new Code(name.equals("in") ? any : "Operators.not(" + any + ")", Type.TRUTH);
        }
        return call.getArguments().isEmpty() ? field(owner, name, call) : unsupported(call);
    }

    private Code unary(UnaryExpr node) {
        Expression operand = node.getExpression();
        return switch (node.getOperator()) {
            case LOGICAL_COMPLEMENT ->
                new Code("Operators.not(" + compile(operand, Kind.TRUTH).java() + ")", Type.TRUTH);
            case MINUS ->
                new Code("Operators.negate(" + compile(operand, Kind.NUMBER).java() + ")", Type.NUMBER);
            case PLUS -> compile(operand, Kind.NUMBER);
            default -> unsupported(node);
        };
    }

    private Code binary(BinaryExpr node) {
        return switch (node.getOperator()) {
            case PLUS -> sum(node);
            case MINUS -> new Code(numbers("subtract", ", ", node), Type.NUMBER);
            case MULTIPLY -> new Code(numbers("multiply", ", ", node), Type.NUMBER);
            case DIVIDE -> new Code(numbers("divide", ", ", node), Type.NUMBER);
            case LESS -> comparison(Comparison.BELOW, node);
            case LESS_EQUALS -> comparison(Comparison.AT_MOST, node);
            case GREATER -> comparison(Comparison.ABOVE, node);
            case GREATER_EQUALS -> comparison(Comparison.AT_LEAST, node);
            case EQUALS -> new Code(equality(node), Type.TRUTH);
            case NOT_EQUALS -> new Code("Operators.not(" + equality(node) + ")", Type.TRUTH);
            case AND -> logical("isFalse", "and", node);
            case OR -> logical("isTrue", "or", node);
            case XOR ->
                throw scope.place(node).error("escriba las potencias como pow(x, 2).", "write powers as pow(x, 2).");
            default -> unsupported(node);
        };
    }

    private Code sum(BinaryExpr node) {
        Code left = compile(node.getLeft());
        if (left.type().mayBe(Kind.TEXT)) {
            return new Code(
                    "Operators.add(" + left.java() + ", "
                            + compile(node.getRight()).java() + ")",
                    left.type());
        }
        Code number = left.type().mayBe(Kind.NUMBER) ? left : compile(node.getLeft(), Kind.NUMBER);
        return new Code(
                "Operators.add(" + number.java() + ", "
                        + compile(node.getRight(), Kind.NUMBER).java() + ")",
                Type.NUMBER);
    }

    private String numbers(String operator, String between, BinaryExpr node) {
        return "Operators." + operator + "("
                + compile(node.getLeft(), Kind.NUMBER).java() + between
                + compile(node.getRight(), Kind.NUMBER).java() + ")";
    }

    private Code comparison(Comparison comparison, BinaryExpr node) {
        return new Code(numbers("compare", ", Comparison." + comparison.name() + ", ", node), Type.TRUTH);
    }

    private String equality(BinaryExpr node) {
        boolean literalFirst = node.getLeft().isLiteralExpr();
        return equal(
                compile(literalFirst ? node.getRight() : node.getLeft()),
                literalFirst ? node.getLeft() : node.getRight());
    }

    private String equal(Code left, Expression rightNode) {
        Code right = compile(rightNode);
        checkChoice(left.type(), rightNode);
        Kind one = left.type().kind() == Kind.CHOICE ? Kind.TEXT : left.type().kind();
        Kind other =
                right.type().kind() == Kind.CHOICE ? Kind.TEXT : right.type().kind();
        if (one != other && one != Kind.ANYTHING && other != Kind.ANYTHING) {
            throw scope.place(rightNode)
                    .error(
                            "se compara {0} con {1}, que nunca son iguales.",
                            "{0} is compared with {1}, and they are never equal.",
                            left.type().kind().label(),
                            right.type().kind().label());
        }
        String operator = one == Kind.ANYTHING && rightNode.isStringLiteralExpr() ? "equalChecked" : "equal";
        return "Operators." + operator + "(" + left.java() + ", " + right.java() + ")";
    }

    private Code logical(String decisive, String operator, BinaryExpr node) {
        String left = compile(node.getLeft(), Kind.TRUTH).java();
        String right = compile(node.getRight(), Kind.TRUTH).java();
        String held = scope.temporary();
        return new Code(
                "(Operators.%s(%s = %s) ? %s : (Value) Operators.%s(%s, %s))"
                        .formatted(decisive, held, left, held, operator, held, right),
                Type.TRUTH);
    }

    private Code unsupported(Node node) {
        throw scope.place(node)
                .error(
                        "{0} no se puede usar en una regla.",
                        "{0} cannot be used in a rule.", Names.quote(node.toString()));
    }
}
