package dev.plomada.engine.compile;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.plomada.engine.compile.Type.Kind;
import dev.plomada.text.Names;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compiles the body of a rule or a function. */
final class Statements {
    private static final Set<String> CHANGE_FACTS =
            Set.of("insert", "insertLogical", "update", "modify", "delete", "retract");

    private final Scope scope;
    private final Expressions expressions;
    private final Calls calls;
    private final boolean givesValue;
    private @Nullable Type returned;

    Statements(Compilation compilation, Scope scope, boolean givesValue) {
        this.scope = scope;
        this.expressions = new Expressions(compilation, scope);
        this.calls = new Calls(compilation, scope, expressions);
        this.givesValue = givesValue;
    }

    /** What the body's return statements give. */
    Type returned() {
        return returned == null ? Type.ANYTHING : returned;
    }

    String compile(Statement node) {
        if (node.isBlockStmt()) {
            return scope.inBlock(() -> node.asBlockStmt().getStatements().stream()
                    .map(this::compile)
                    .collect(Collectors.joining("\n", "{\n", "\n}")));
        }
        if (node.isExpressionStmt()) {
            return expression(node.asExpressionStmt().getExpression());
        }
        if (node.isIfStmt()) {
            IfStmt branch = node.asIfStmt();
            return "if (" + decide(branch.getCondition()) + ") {" + compile(branch.getThenStmt()) + "}"
                    + branch.getElseStmt()
                            .map(other -> " else {" + compile(other) + "}")
                            .orElse("");
        }
        if (node.isForEachStmt()) {
            return scope.inBlock(() -> loop(node.asForEachStmt()));
        }
        if (node.isWhileStmt()) {
            return "while (f.step() && " + decide(node.asWhileStmt().getCondition()) + ") {"
                    + compile(node.asWhileStmt().getBody()) + "}";
        }
        if (node.isReturnStmt()) {
            return giveBack(node);
        }
        if (node.isEmptyStmt()) {
            if (node.getParentNode().filter(BlockStmt.class::isInstance).isEmpty()) {
                throw scope.place(node)
                        .error(
                                "quite este punto y coma: con él, la condición no rige sobre lo que sigue.",
                                "remove this semicolon: with it, the condition does not govern what follows.");
            }
            return "";
        }
        throw scope.place(node)
                .error(
                        "{0} no se puede usar en una regla. Use var, if, for (var x : grupo), while o return.",
                        "{0} cannot be used in a rule. Use var, if, for (var x : group), while or return.",
                        Names.quote(node.toString()));
    }

    private String decide(Expression condition) {
        return "Operators.decide(" + expressions.compile(condition, Kind.TRUTH).java() + ")";
    }

    private String loop(ForEachStmt loop) {
        Code group = expressions.compile(loop.getIterable(), Kind.GROUP);
        String held = scope.temporary();
        Code member = scope.declare(
                loop.getVariableDeclarator().getNameAsString(), group.type().members());
        String name = member.java().replaceAll("\\W", "");
        return "for (Object %s : Groups.members(%s = %s)) { f.step(); %s = (Value) %s; %s } Groups.requireWhole(%s);"
                .formatted(name, held, group.java(), member.java(), name, compile(loop.getBody()), held);
    }

    private String giveBack(Statement node) {
        Optional<Code> value = node.asReturnStmt().getExpression().map(expressions::compile);
        if (value.isPresent() != givesValue) {
            throw scope.place(node)
                    .error(
                            "return lleva un valor en una función que lo da, y ninguno en una regla o una función void.",
                            "return takes a value in a function that gives one, and none in a rule or a void function.");
        }
        value.ifPresent(code -> returned = returned == null ? code.type() : returned.or(code.type()));
        // The condition keeps Java from refusing whatever follows as unreachable.
        return "if (true) return " + value.map(Code::java).orElse("") + ";";
    }

    private String expression(Expression node) {
        if (node.isVariableDeclarationExpr()) {
            return node.asVariableDeclarationExpr().getVariables().stream()
                    .map(this::declare)
                    .collect(Collectors.joining());
        }
        if (node.isAssignExpr() && node.asAssignExpr().getTarget().isNameExpr()) {
            return assign(node.asAssignExpr());
        }
        MethodCallExpr call = node.isMethodCallExpr() ? node.asMethodCallExpr() : null;
        if (call != null
                && call.getScope()
                        .filter(owner -> owner.toString().equals("check"))
                        .isPresent()) {
            return calls.check(call) + ";";
        }
        if (call != null && CHANGE_FACTS.contains(call.getNameAsString())) {
            throw scope.place(node)
                    .error(
                            "{0} haría que la regla se dispare sin fin: una regla lee la planilla y no la cambia.",
                            "{0} would make the rule fire without end: a rule reads the schedule and never changes it.",
                            Names.quote(call.getNameAsString()));
        }
        String java = expressions.compile(node).java();
        if (!java.startsWith(Functions.PROCEDURE)) {
            throw scope.place(node)
                    .error(
                            "{0} no hace nada por sí solo. Para verificarlo, use check.",
                            "{0} does nothing by itself. To check it, use check.", Names.quote(node.toString()));
        }
        return java + ";";
    }

    private String declare(VariableDeclarator variable) {
        Expression value = variable.getInitializer()
                .orElseThrow(() -> scope.place(variable)
                        .error("dé un valor a {0}.", "give {0} a value.", Names.quote(variable.getNameAsString())));
        Code code = expressions.compile(value);
        return store(scope.declare(variable.getNameAsString(), code.type()), variable.getNameAsString(), code);
    }

    private String assign(AssignExpr assignment) {
        String name = assignment.getTarget().toString();
        Code variable = expressions.compile(assignment.getTarget());
        if (!variable.java().startsWith("v[")) {
            throw scope.place(assignment)
                    .error("{0} no se puede cambiar.", "{0} cannot be changed.", Names.quote(name));
        }
        Expression value = assignment
                .getOperator()
                .toBinaryOperator()
                .<Expression>map(operator -> new BinaryExpr(
                        assignment.getTarget().clone(), assignment.getValue().clone(), operator))
                .orElse(assignment.getValue());
        return store(variable, name, expressions.compile(value));
    }

    private static String store(Code variable, String name, Code value) {
        return variable.java() + " = Operators.local(" + Constants.quoted(name.replace("$", "")) + ", " + value.java()
                + ");";
    }
}
