package dev.plomada.engine.wording;

import dev.plomada.model.Quantity;
import dev.plomada.model.Trace;
import dev.plomada.model.Value;
import dev.plomada.text.Language;
import dev.plomada.text.Numerals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the arithmetic of a comparison: each formula with its numbers put in, then the named steps behind it. */
final class Working {
    private static final int DIGITS = 5;
    private static final int MOST_STEPS = 18;
    private static final int MOST_TERMS = 12;
    private static final int DEEPEST = 40;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private final Language language;
    private final Deque<Quantity> waiting = new ArrayDeque<>();
    private final Set<String> named = new HashSet<>();

    Working(Language language) {
        this.language = language;
    }

    /** The formula of a value that has one, ending in its result as given. */
    Optional<String> formula(Quantity value, String result) {
        List<String> parts = new ArrayList<>();
        Quantity inner = value;
        while (inner.trace() instanceof Trace.Named name) {
            named.add(name.name() + inner.amount());
            parts.add(name.name());
            inner = (Quantity) name.value();
        }
        if (inner.trace() instanceof Trace.Step step && !step.operator().equals("n")) {
            parts.add(write(inner, SUM, 0));
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" = ", parts) + " = " + result);
    }

    /** The named values that the formulas so far have used, and those that they in turn use. */
    List<String> steps() {
        List<String> steps = new ArrayList<>();
        while (!waiting.isEmpty() && steps.size() < MOST_STEPS) {
            Quantity value = waiting.poll();
            if (!named.contains(((Trace.Named) value.trace()).name() + value.amount())) {
                formula(value, number(value.amount())).ifPresent(steps::add);
            }
        }
        return steps;
    }

    private String write(Value<?> value, int surrounding, int depth) {
        Quantity quantity = (Quantity) value;
        if (quantity.trace() instanceof Trace.Named) {
            waiting.add(quantity);
        }
        if (!(quantity.trace() instanceof Trace.Step step) || step.operator().equals("n") || depth > DEEPEST) {
            return bracket(number(quantity.amount()), quantity.amount() < 0 && surrounding > SUM);
        }
        List<Value<?>> operands = step.operands();
        int below = depth + 1;
        return switch (step.operator()) {
            case "+" ->
                bracket(write(operands.get(0), SUM, below) + " + " + addend(operands.get(1), below), surrounding > SUM);
            case "−" ->
                bracket(
                        operands.size() == 1
                                ? "−" + write(operands.get(0), PRODUCT, below)
                                : write(operands.get(0), SUM, below) + " − " + write(operands.get(1), PRODUCT, below),
                        surrounding > SUM);
            case "×" ->
                bracket(
                        write(operands.get(0), PRODUCT, below) + " × " + write(operands.get(1), PRODUCT, below),
                        surrounding > PRODUCT);
            case "/" ->
                bracket(
                        write(operands.get(0), PRODUCT, below) + " / " + write(operands.get(1), POWER, below),
                        surrounding > PRODUCT);
            case "^" ->
                bracket(write(operands.get(0), ATOM, below) + exponent(operands.get(1), below), surrounding > POWER);
            case "√" -> "√" + write(operands.get(0), ATOM, below);
            default -> step.operator() + "(" + terms(operands, below) + ")";
        };
    }

    private String addend(Value<?> value, int depth) {
        String written = write(value, SUM, depth);
        return bracket(written, written.startsWith("-") || written.startsWith("−"));
    }

    private String exponent(Value<?> power, int depth) {
        String written = write(power, ATOM, depth);
        return written.equals("2") ? "²" : written.equals("3") ? "³" : "^" + written;
    }

    private String terms(List<Value<?>> operands, int depth) {
        String separator = language == Language.ES ? "; " : ", ";
        String shown = operands.stream()
                .limit(MOST_TERMS)
                .map(operand -> write(operand, SUM, depth))
                .collect(Collectors.joining(separator));
        return operands.size() > MOST_TERMS ? shown + separator + "… n = " + operands.size() : shown;
    }

    private static String bracket(String text, boolean needed) {
        return needed ? "(" + text + ")" : text;
    }

    private String number(double amount) {
        return Numerals.format(amount, DIGITS, language);
    }
}
