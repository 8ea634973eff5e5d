package dev.plomada.render.drawing;

import dev.plomada.report.Finding;
import dev.plomada.report.Measure;
import dev.plomada.text.Language;
import java.util.Optional;

/** Demand against design strength. All bars have one scale, on which the strength is the upright line. */
public record StrengthBar(Finding finding, double ratio, String figures, String svg) {
    private static final double STRENGTH_AT = 130;
    private static final double WIDTH = 210;
    private static final double HEIGHT = 20;

    /** Empty for any finding but a strength check. */
    public static Optional<StrengthBar> of(Finding finding, Language language) {
        Measure measure = finding.measure();
        if (measure == null || measure.ratio() == null || measure.actual() == null || measure.limit() == null) {
            return Optional.empty();
        }
        double ratio = measure.ratio();
        // A demand just past the strength never reads 100 %.
        long percent = ratio > 1 ? Math.max(101, Math.round(ratio * 100)) : Math.round(ratio * 100);
        String figures = measure.actual().shown() + " / " + measure.limit().shown() + " = " + percent + " %";
        Svg svg = new Svg();
        svg.rect("track", 0, 4, STRENGTH_AT, HEIGHT - 8, 2);
        svg.rect("demand " + finding.status().code(), 0, 4, Math.min(WIDTH, ratio * STRENGTH_AT), HEIGHT - 8, 2);
        svg.line("strength", STRENGTH_AT, 0, STRENGTH_AT, HEIGHT);
        String description = language.say("Demanda sobre resistencia: {0}", "Demand over strength: {0}", figures);
        return Optional.of(new StrengthBar(finding, ratio, figures, svg.finish("bar", WIDTH, HEIGHT, description)));
    }
}
