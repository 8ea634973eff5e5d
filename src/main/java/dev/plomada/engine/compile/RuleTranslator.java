package dev.plomada.engine.compile;

import dev.plomada.engine.compile.Type.Kind;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.EvalDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;

/** Compiles one rule into a Java method for each pattern's constraints and one for its consequence. */
final class RuleTranslator {
    static final int MOST_PATTERNS = 3;

    private static final Pattern BINDING = Pattern.compile("(\\$\\w+)\\s*:(.*)", Pattern.DOTALL);

    record Translated(Rule rule, String java) {}

    private final Compilation compilation;
    private final RuleFile file;
    private final RuleDescr parsed;
    private final Scope scope;
    private final List<List<String>> sheets = new ArrayList<>();
    private final List<String> conditions = new ArrayList<>();

    private RuleTranslator(Compilation compilation, RuleFile file, RuleDescr parsed) {
        this.compilation = compilation;
        this.file = file;
        this.parsed = parsed;
        this.scope = new Scope(file.place(parsed.getLine()));
    }

    static Translated translate(Compilation compilation, RuleFile file, RuleDescr parsed, int index) {
        return new RuleTranslator(compilation, file, parsed).translate(index);
    }

    private Translated translate(int index) {
        Place head = scope.start();
        Annotations about = Annotations.read(parsed, head);
        parsed.getLhs().getDescrs().forEach(this::condition);
        if (sheets.isEmpty()
                || sheets.size() > MOST_PATTERNS
                || parsed.hasParent()
                || !parsed.getNamedConsequences().isEmpty()) {
            throw head.error(
                    "una regla lleva entre when y then de uno a {0} patrones, como $w : Wall(), y un solo then.",
                    "a rule takes one to {0} patterns, such as $w : Wall(), between when and then, and a single then.",
                    MOST_PATTERNS);
        }
        String consequence = String.valueOf(parsed.getConsequence());
        scope.setSubject(null);
        scope.moveTo(file.placeOf(consequence, parsed));
        String body = new Statements(compilation, scope, false)
                .compile(compilation.syntax().statements(consequence, scope.start()));
        Usage usage = scope.usage;
        if (!Calls.concludes(usage.checks)) {
            throw head.error(
                    "la regla {0} no verifica nada. Agregue una línea como check.atLeast(…).",
                    "rule {0} checks nothing. Add a line such as check.atLeast(…).", Names.quote(parsed.getName()));
        }
        StringBuilder java = new StringBuilder();
        for (int pattern = 0; pattern < conditions.size(); pattern++) {
            java.append("private static Value when%d_%d(Element[] e, Firing f) { %s return %s; }\n"
                    .formatted(index, pattern, frameFor(conditions.get(pattern)), conditions.get(pattern)));
        }
        java.append(
                "private static void then%d(Element[] e, Firing f) { %s %s }\n".formatted(index, frameFor(body), body));
        boolean shared = usage.checks.contains("on")
                || sheets.stream()
                                .filter(sheet -> !sheet.contains(SheetSpec.PROJECT))
                                .count()
                        > 1;
        Rule rule = new Rule(
                file.pack().id(),
                parsed.getName(),
                about.article(),
                about.topic(),
                about.title(),
                about.remedy(),
                about.unit(),
                file.name(),
                head.line(),
                file.text(parsed),
                sheets,
                shared,
                List.copyOf(usage.inputs),
                List.copyOf(usage.readings),
                List.copyOf(usage.functions));
        return new Translated(rule, java.toString());
    }

    private String frameFor(String java) {
        return java.contains("v[") ? scope.frame() : "";
    }

    private void condition(BaseDescr part) {
        Place place = file.place(part.getLine() > 0 ? part.getLine() : parsed.getLine());
        if (part instanceof PatternDescr pattern
                && pattern.getSource() == null
                && pattern.getBehaviors().isEmpty()) {
            pattern(pattern, place);
        } else if (part instanceof EvalDescr eval && !sheets.isEmpty()) {
            scope.setSubject(null);
            constrain(String.valueOf(eval.getContent()), place);
        } else {
            throw place.error(
                    "not, exists, or, from y accumulate entre patrones toman una celda en blanco por un «no». Use any(…), all(…), count(…) o sum(…), o llegue a la otra fila con un punto, como $w.unit.",
                    "not, exists, or, from and accumulate between patterns take a blank cell for a «no». Use any(…), all(…), count(…) or sum(…), or reach the other row with a dot, as in $w.unit.");
        }
    }

    private void pattern(PatternDescr pattern, Place place) {
        List<SheetSpec> matched = compilation.sheetsOf(pattern.getObjectType(), place);
        Code fact = new Code("Known.of(e[" + sheets.size() + "])", Type.element(matched));
        sheets.add(matched.stream().map(SheetSpec::key).toList());
        conditions.add("Values.TRUE");
        if (pattern.getIdentifier() != null) {
            scope.bind(pattern.getIdentifier(), fact);
        }
        scope.setSubject(fact);
        for (BaseDescr constraint : pattern.getDescrs()) {
            constrain(
                    constraint instanceof ExprConstraintDescr expression
                            ? expression.getExpression()
                            : constraint.getText(),
                    file.place(constraint.getLine()));
        }
    }

    private void constrain(String text, Place place) {
        scope.moveTo(place);
        if (text.strip().matches("\\d+")) {
            throw place.error(
                    "escriba los decimales con punto: aquí una coma separa dos condiciones.",
                    "write decimals with a point: here a comma parts two conditions.");
        }
        Expressions expressions = new Expressions(compilation, scope);
        Matcher binding = BINDING.matcher(text.strip());
        if (binding.matches()) {
            Code value = expressions.compile(compilation.syntax().expression(binding.group(2), place));
            if (value.type().kind() == Kind.TRUTH) {
                throw place.error(
                        "separe con una coma el nombre de un dato y la condición sobre él.",
                        "put a comma between the naming of a field and the condition on it.");
            }
            scope.bind(binding.group(1), value);
            return;
        }
        String holds = expressions
                .compile(compilation.syntax().expression(text, place), Kind.TRUTH)
                .java();
        int last = conditions.size() - 1;
        String held = scope.temporary();
        conditions.set(
                last,
                conditions.get(last).equals("Values.TRUE")
                        ? holds
                        : "(Operators.isFalse(%s = %s) ? %s : (Value) Operators.and(%s, %s))"
                                .formatted(held, conditions.get(last), held, held, holds));
    }
}
