package dev.plomada.render.drawing;

import dev.plomada.model.Bars;
import dev.plomada.model.Element;
import dev.plomada.model.Value;
import dev.plomada.schema.Dimension;
import dev.plomada.text.Language;
import dev.plomada.text.Numerals;
import java.util.Optional;
import java.util.stream.Collectors;

/** Lengths as drawings take and show them. */
final class Lengths {
    private Lengths() {}

    /** Empty for one that is unknown or cannot be drawn. */
    static Optional<Double> millimetres(Element owner, Value<Double> length) {
        return length.known()
                .map(amount -> amount * owner.units().factor(Dimension.LENGTH))
                .filter(amount -> amount > 0 && Double.isFinite(amount));
    }

    static String metres(double millimetres, Language language) {
        return Numerals.format(millimetres / 1000, language) + " m";
    }

    static String centimetres(double millimetres, Language language) {
        return Numerals.format(millimetres / 10, language) + " cm";
    }

    /** As in "4Ø10" or "Ø6 c/20 cm". */
    static String callout(Bars bars, Language language) {
        boolean spaced = Double.isFinite(bars.spacing());
        String sizes = bars.sizes().stream()
                .map(size ->
                        (size.count() == 1 ? "" : size.count()) + "Ø" + Numerals.format(size.diameter(), 3, language))
                .collect(Collectors.joining(" + "));
        return spaced ? sizes + language.say(" c/", " @ ") + centimetres(bars.spacing(), language) : sizes;
    }
}
