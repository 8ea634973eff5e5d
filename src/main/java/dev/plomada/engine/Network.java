package dev.plomada.engine;

import dev.plomada.engine.compile.Rule;
import dev.plomada.model.Element;
import dev.plomada.model.Member;
import java.util.ArrayList;
import java.util.List;
import org.drools.model.DSL;
import org.drools.model.Global;
import org.drools.model.PatternDSL;
import org.drools.model.RuleItemBuilder;
import org.drools.model.Variable;
import org.drools.model.functions.HashedExpression;
import org.drools.model.functions.Predicate2;
import org.drools.model.functions.Predicate3;
import org.drools.model.functions.Predicate4;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

/** The Drools network of a pack: each rule's patterns and consequence, as an executable model. */
final class Network {
    private static final String PACKAGE = "plomada";
    private static final String GLOBAL = "batch";

    private final KieBase base;

    Network(List<Rule> rules) {
        Global<Batch> batch = DSL.globalOf(Batch.class, PACKAGE, GLOBAL);
        ModelImpl model = new ModelImpl().addGlobal(batch);
        for (int index = 0; index < rules.size(); index++) {
            model.addRule(build(index, rules.get(index), batch));
        }
        base = KieBaseBuilder.createKieBaseFromModel(model);
    }

    /** Runs the rules over some facts in a session of their own. */
    void run(List<Element> facts, Batch batch) {
        KieSession session = base.newKieSession();
        try {
            session.setGlobal(GLOBAL, batch);
            for (Element fact : facts) {
                session.insert(fact);
            }
            session.fireAllRules();
        } finally {
            session.dispose();
        }
    }

    @SuppressWarnings("unchecked")
    private static org.drools.model.Rule build(int index, Rule rule, Global<Batch> batch) {
        List<Variable<Element>> facts = new ArrayList<>();
        List<RuleItemBuilder<?>> items = new ArrayList<>();
        for (List<String> sheets : rule.patterns()) {
            Class<? extends Element> type = sheets.size() > 1 ? Member.class : Element.typeOf(sheets.get(0));
            Variable<Element> fact = DSL.declarationOf((Class<Element>) type, "$fact" + facts.size());
            Constraint constraint = new Constraint(index, facts.size(), sheets);
            PatternDSL.PatternDef<Element> pattern = PatternDSL.pattern(fact);
            String id = constraint.getExpressionHash();
            items.add(
                    switch (facts.size()) {
                        case 0 -> pattern.expr(id, batch, constraint.first());
                        case 1 -> pattern.expr(id, batch, facts.get(0), constraint.second());
                        default -> pattern.expr(id, batch, facts.get(0), facts.get(1), constraint.third());
                    });
            facts.add(fact);
        }
        items.add(
                switch (facts.size()) {
                    case 1 -> DSL.on(batch, facts.get(0)).execute((run, a) -> run.fire(index, new Element[] {a}));
                    case 2 ->
                        DSL.on(batch, facts.get(0), facts.get(1))
                                .execute((run, a, b) -> run.fire(index, new Element[] {a, b}));
                    default ->
                        DSL.on(batch, facts.get(0), facts.get(1), facts.get(2))
                                .execute((run, a, b, c) -> run.fire(index, new Element[] {a, b, c}));
                });
        return PatternDSL.rule(PACKAGE, rule.name()).build(items.toArray(new RuleItemBuilder<?>[0]));
    }

    /** Drools shares constraints that it cannot tell apart, so each says which rule and pattern it is. */
    private record Constraint(int rule, int pattern, List<String> sheets) implements HashedExpression {
        @Override
        public String getExpressionHash() {
            return rule + "/" + pattern;
        }

        boolean holds(Batch batch, Element... facts) {
            return sheets.contains(facts[pattern].sheet().key()) && batch.mayMatch(rule, pattern, facts);
        }

        Predicate2<Element, Batch> first() {
            return new First(this);
        }

        Predicate3<Element, Batch, Element> second() {
            return new Second(this);
        }

        Predicate4<Element, Batch, Element, Element> third() {
            return new Third(this);
        }
    }

    private interface Hashed extends HashedExpression {
        Constraint constraint();

        @Override
        default String getExpressionHash() {
            return constraint().getExpressionHash();
        }
    }

    private record First(Constraint constraint) implements Predicate2<Element, Batch>, Hashed {
        @Override
        public boolean test(Element fact, Batch batch) {
            return constraint.holds(batch, fact);
        }
    }

    private record Second(Constraint constraint) implements Predicate3<Element, Batch, Element>, Hashed {
        @Override
        public boolean test(Element fact, Batch batch, Element first) {
            return constraint.holds(batch, first, fact);
        }
    }

    private record Third(Constraint constraint) implements Predicate4<Element, Batch, Element, Element>, Hashed {
        @Override
        public boolean test(Element fact, Batch batch, Element first, Element second) {
            return constraint.holds(batch, first, second, fact);
        }
    }
}
