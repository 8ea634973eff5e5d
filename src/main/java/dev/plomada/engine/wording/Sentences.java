package dev.plomada.engine.wording;

import dev.plomada.engine.logic.Comparison;
import dev.plomada.engine.logic.Outcome;
import dev.plomada.model.Trace;
import dev.plomada.report.Amount;
import dev.plomada.text.Language;
import dev.plomada.text.Phrase;
import org.jspecify.annotations.Nullable;

/** Says in a sentence how a comparison came out, and what to do about it when the rule does not. */
final class Sentences {
    private Sentences() {}

    static String compared(Outcome.Compared compared, Figures figures, Language language) {
        // An endless value that was worked out has no bound; one that was read is the spacing of no bars.
        boolean workedOut = compared.strength() || compared.actual().trace() instanceof Trace.Named;
        String actual = figures.actual() == null && workedOut
                ? language.say("sin límite", "without bound")
                : shown(figures.actual(), language);
        String limit = figures.limit() == null ? "∞" : shown(figures.limit(), language);
        if (compared.strength()) {
            String ratio = figures.ratio(true) == null
                    ? ""
                    : language.say(" (relación {0})", " (ratio {0})", figures.shownRatio());
            return language.say(
                    "solicitación {0}, resistencia de diseño {1}{2}.",
                    "demand {0}, design strength {1}{2}.", actual, limit, ratio);
        }
        return switch (compared.comparison()) {
            case AT_MOST -> language.say("{0}; el máximo es {1}.", "{0}; at most {1} is allowed.", actual, limit);
            case AT_LEAST -> language.say("{0}; el mínimo es {1}.", "{0}; at least {1} is required.", actual, limit);
            case BELOW -> language.say("{0}; debe ser menor que {1}.", "{0}; it must be less than {1}.", actual, limit);
            case ABOVE -> language.say("{0}; debe ser mayor que {1}.", "{0}; it must be more than {1}.", actual, limit);
            case EQUAL -> language.say("{0}; debe ser {1}.", "{0}; it must be {1}.", actual, limit);
        };
    }

    static Phrase usualRemedy(Comparison comparison) {
        return switch (comparison) {
            case AT_MOST -> new Phrase("Reduzca el valor a {limit} o menos.", "Reduce the value to {limit} or less.");
            case AT_LEAST -> new Phrase("Aumente el valor a {limit} o más.", "Increase the value to {limit} or more.");
            case BELOW -> new Phrase("Reduzca el valor a menos de {limit}.", "Reduce the value to less than {limit}.");
            case ABOVE -> new Phrase("Aumente el valor a más de {limit}.", "Increase the value to more than {limit}.");
            case EQUAL -> new Phrase("Lleve el valor a {limit}.", "Make the value {limit}.");
        };
    }

    /** The relation that the two sides really have, for a check with no arithmetic. */
    static String relation(Outcome.Compared compared) {
        double actual = compared.actual().amount();
        double limit = compared.limit().amount();
        return Comparison.same(actual, limit) ? "=" : actual < limit ? "<" : ">";
    }

    static String shown(@Nullable Amount amount, Language language) {
        return amount == null ? language.say("no lleva", "none") : amount.shown();
    }
}
