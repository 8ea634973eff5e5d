package dev.plomada.render.drawing;

import dev.plomada.model.Bars;
import dev.plomada.model.Beam;
import dev.plomada.model.Element;
import dev.plomada.model.Member;
import dev.plomada.model.Section;
import dev.plomada.text.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The section of a tie, a column or a beam. Sizes are to scale; a schedule does not say where each bar lies. */
final class CrossSection {
    private static final double LARGEST = 120;
    private static final double LEFT = 56;
    private static final double TOP = 10;
    private static final double LEGEND = 128;
    private static final double BELOW = 32;
    private static final int MOST_BARS = 60;
    private static final int LONGEST_CALLOUT = 19;

    /** Only for the look of a section whose cover is not given. */
    private static final double SKETCHED_COVER_SHARE = 0.11;

    private final Svg svg = new Svg();
    private final Element element;
    private final Section section;
    private final Flags flags;
    private final Language language;
    private final double scale;
    private final double width;
    private final double depth;

    private CrossSection(Element element, Section section, Flags flags, Language language) {
        this.element = element;
        this.section = section;
        this.flags = flags;
        this.language = language;
        this.scale = LARGEST / section.larger();
        this.width = section.first() * scale;
        this.depth = section.second() * scale;
    }

    static Optional<String> of(Element element, Flags flags, Language language, String description) {
        return element.get("section").known().orElse(null) instanceof Section section && section.smaller() > 0
                ? Optional.of(new CrossSection(element, section, flags, language).draw(description))
                : Optional.empty();
    }

    private String draw(String description) {
        double corner = section.round() ? width / 2 : 0;
        String body = element instanceof Member ? "masonry " : "concrete light ";
        svg.rect(
                body + flags.besides(element, "bars", "stirrups", "criticalStirrups", "criticalLength"),
                LEFT,
                TOP,
                width,
                depth,
                corner);
        double cover = element instanceof Member member
                ? Lengths.millimetres(member, member.cover()).orElse(SKETCHED_COVER_SHARE * section.smaller())
                : SKETCHED_COVER_SHARE * section.smaller();
        double inset = Math.min(cover, section.smaller() / 3) * scale;
        double hoop = bars("stirrups").map(Bars::thickest).orElse(0.0) * scale;
        String hoopStyle = "steel " + flags.at(element, "stirrups", "criticalStirrups", "criticalLength");
        if (hoop > 0) {
            svg.rect(
                    hoopStyle + " hoop",
                    LEFT + inset + hoop / 2,
                    TOP + inset + hoop / 2,
                    width - 2 * inset - hoop,
                    depth - 2 * inset - hoop,
                    section.round() ? corner : 2 * hoop);
        }
        bars("bars")
                .filter(bars -> bars.count() <= MOST_BARS)
                .ifPresent(bars -> place(bars, inset + hoop + bars.thickest() * scale / 2));
        svg.span(LEFT, LEFT + width, TOP + depth + 12, Lengths.centimetres(section.first(), language));
        svg.rise(TOP, TOP + depth, LEFT - 11, Lengths.centimetres(section.second(), language));
        double y = TOP + 9;
        for (String field : List.of("bars", "stirrups", "criticalStirrups")) {
            y = legend(field, y);
        }
        return svg.finish("drawing", LEFT + width + 12 + LEGEND, Math.max(y, TOP + depth + BELOW), description);
    }

    private double legend(String field, double y) {
        Optional<Bars> bars = bars(field);
        if (bars.isEmpty()) {
            return y;
        }
        String callout = bars.get().isNone() ? language.say("no lleva", "none") : Lengths.callout(bars.get(), language);
        svg.text(
                "figure start",
                LEFT + width + 12,
                y,
                element.sheet().column(field).name().in(language));
        svg.text(
                "name start " + flags.at(element, field),
                LEFT + width + 12,
                y + 14,
                Svg.clip(callout, LONGEST_CALLOUT));
        return y + 36;
    }

    private Optional<Bars> bars(String field) {
        return element.sheet().columns().containsKey(field)
                        && element.get(field).known().orElse(null) instanceof Bars bars
                ? Optional.of(bars)
                : Optional.empty();
    }

    /** The thickest go to the corners, and the rest in pairs along the longer sides. A beam's lie on its tension face. */
    private void place(Bars bars, double inset) {
        List<Double> diameters = new ArrayList<>();
        bars.sizes().forEach(size -> diameters.addAll(Collections.nCopies(size.count(), size.diameter())));
        diameters.sort(Collections.reverseOrder());
        int count = diameters.size();
        int perSide = (count + 1) / 2;
        for (int i = 0; i < count; i++) {
            double across;
            double down;
            if (element instanceof Beam) {
                across = spread(i, count);
                down = 1;
            } else if (section.round()) {
                across = (1 + Math.cos(2 * Math.PI * i / count)) / 2;
                down = (1 + Math.sin(2 * Math.PI * i / count)) / 2;
            } else {
                double along = count == 2 ? spread(i, 2) : spread(i / 2, perSide);
                double side = count <= 2 ? 0.5 : i % 2;
                across = depth >= width ? side : along;
                down = depth >= width ? along : side;
            }
            svg.circle(
                    "steel " + flags.at(element, "bars"),
                    LEFT + inset + across * (width - 2 * inset),
                    TOP + inset + down * (depth - 2 * inset),
                    Math.max(1.5, diameters.get(i) * scale / 2));
        }
    }

    /** From 0 to 1: the two ends first, then evenly between them. */
    private static double spread(int index, int count) {
        return count == 1 ? 0.5 : index < 2 ? index : (index - 1.0) / (count - 1);
    }
}
