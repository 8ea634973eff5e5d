package dev.plomada.render;

import dev.plomada.report.Report;
import dev.plomada.report.Summary;
import dev.plomada.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The sentences that open every report. */
public final class Headline {
    private Headline() {}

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
