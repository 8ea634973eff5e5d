package dev.plomada.render;

import dev.plomada.report.Changes;
import dev.plomada.report.Changes.State;
import dev.plomada.report.Report;
import dev.plomada.report.Summary;
import dev.plomada.report.Waiver;
import dev.plomada.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences that open every report. */
public final class Headline {
    private Headline() {}

    /** Waivers are part of the verdict's own words, so that nobody takes it for a clean one. */
    public static String verdict(Report report) {
        Language language = report.language();
        int waived = report.summary().waived();
        String waivers = count(waived, language.say("excepción", "waiver"), language.say("excepciones", "waivers"));
        return report.verdict().label().in(language)
                + (waived == 0 ? "" : language.say(", con {0}", ", with {0}", waivers));
    }

    /** The counts behind the verdict, and the topics that it does not cover. */
    public static String counts(Report report) {
        Language language = report.language();
        Summary summary = report.summary();
        List<String> parts = new ArrayList<>();
        parts.add(count(
                summary.fail(),
                language.say("incumplimiento", "violation"),
                language.say("incumplimientos", "violations")));
        addIfAny(
                parts,
                summary.review(),
                language.say("a revisar", "to review"),
                language.say("a revisar", "to review"));
        addIfAny(
                parts,
                summary.missing(),
                language.say("sin datos", "lacks data"),
                language.say("sin datos", "lack data"));
        addIfAny(
                parts,
                report.problems().size(),
                language.say("problema de lectura", "reading problem"),
                language.say("problemas de lectura", "reading problems"));
        addIfAny(parts, summary.waived(), language.say("exceptuada", "waived"), language.say("exceptuadas", "waived"));
        parts.add(count(
                summary.pass(),
                language.say("verificación cumple", "check passes"),
                language.say("verificaciones cumplen", "checks pass")));
        String leftOut = report.topicsLeftOut().stream()
                .map(topic -> topic.label().in(language))
                .collect(Collectors.joining(", "));
        return String.join(", ", parts) + "."
                + (leftOut.isEmpty()
                        ? ""
                        : language.say(" Temas sin verificar: {0}.", " Topics left out: {0}.", leftOut));
    }

    /** The regulation, its edition and the version of its rules. */
    public static String edition(Report.PackUsed pack, Language language) {
        return language.say(
                "{0}, edición {1} (reglas {2})",
                "{0}, {1} edition (rules {2})", pack.name(), pack.edition(), pack.version());
    }

    /** Who accepted an exception, when and why. */
    public static String waiver(Waiver waiver, Language language) {
        return language.say(
                "Excepción de {0}, del {1}: {2}",
                "Waiver by {0}, of {1}: {2}", waiver.name(), waiver.date(), waiver.reason());
    }

    /** How many objections are in each state. Fixed, remaining and new ones are always told. */
    public static String changes(Changes changes, Language language) {
        return Stream.concat(
                        Stream.of(State.FIXED, State.REMAINS, State.NEW),
                        Stream.of(State.values()).filter(state -> changes.count(state) > 0))
                .distinct()
                .map(state -> state.plural().in(language) + ": " + changes.count(state))
                .collect(Collectors.joining(" · "));
    }

    public static String disclaimer(Language language) {
        return language.say(
                "Este informe apoya el criterio del profesional responsable y no lo reemplaza.",
                "This report supports the responsible engineer's judgement and does not replace it.");
    }

    private static void addIfAny(List<String> parts, int count, String one, String many) {
        if (count > 0) {
            parts.add(count(count, one, many));
        }
    }

    private static String count(int count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }
}
