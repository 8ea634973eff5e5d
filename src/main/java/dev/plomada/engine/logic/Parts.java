package dev.plomada.engine.logic;

import dev.plomada.model.Bars;
import dev.plomada.model.Element;
import dev.plomada.model.Gap;
import dev.plomada.model.Known;
import dev.plomada.model.Mix;
import dev.plomada.model.Quantity;
import dev.plomada.model.Section;
import dev.plomada.model.Trace;
import dev.plomada.model.Unknown;
import dev.plomada.model.Value;
import dev.plomada.schema.Choice;
import dev.plomada.schema.Dimension;
import dev.plomada.schema.UnitSystem;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a dot reaches: the fields of an element, and the parts of bars, sections, mixes and choices. */
public final class Parts {
    public static final List<String> OF_BARS =
            List.of("none", "spaced", "count", "area", "thickest", "thinnest", "spacing");
    public static final List<String> OF_SECTION = List.of("first", "second", "smaller", "larger", "area", "round");
    public static final List<String> OF_MIX = List.of("cement", "lime", "sand");
    public static final Set<String> YES_OR_NO = Set.of("none", "spaced", "round");

    private Parts() {}

    public static Value<?> get(Value<?> owner, String name, UnitSystem units) {
        if (Values.isUnknown(owner)) {
            return owner;
        }
        Object content = Values.content(owner, Object.class);
        if (content instanceof Element element) {
            return element.get(name);
        }
        Value<?> part = part(content, name, owner.trace(), units);
        if (part == null) {
            throw new UserError(
                    "«{0}» no tiene el dato {1}", "«{0}» has no field {1}", Values.show(owner), Names.quote(name));
        }
        return part;
    }

    private static @Nullable Value<?> part(Object content, String name, Trace trace, UnitSystem units) {
        if (content instanceof Bars bars) {
            return ofBars(bars, name, trace, units);
        }
        if (content instanceof Section section) {
            return ofSection(section, name, trace, units);
        }
        if (content instanceof Mix mix) {
            int index = OF_MIX.indexOf(name);
            return index < 0
                    ? null
                    : new Quantity(
                            index == 0 ? mix.cement() : index == 1 ? mix.lime() : mix.sand(), Dimension.NONE, trace);
        }
        if (content instanceof Choice choice) {
            Choice.Attribute attribute = choice.attributes().get(name);
            return attribute == null ? null : measure(attribute.amount(), attribute.dimension(), trace, units);
        }
        return content instanceof Map<?, ?> entry ? (Value<?>) entry.get(name) : null;
    }

    private static @Nullable Value<?> ofBars(Bars bars, String name, Trace trace, UnitSystem units) {
        return switch (name) {
            case "none" -> new Known<>(bars.isNone(), trace);
            case "spaced" -> new Known<>(Double.isFinite(bars.spacing()), trace);
            case "count" -> new Quantity(bars.count(), Dimension.NONE, trace);
            case "area" -> measure(bars.area(), Dimension.AREA, trace, units);
            case "thickest" -> measure(bars.thickest(), Dimension.LENGTH, trace, units);
            case "thinnest" -> measure(bars.thinnest(), Dimension.LENGTH, trace, units);
            case "spacing" ->
                Double.isNaN(bars.spacing()) && trace instanceof Trace.Origin origin
                        ? Unknown.of(new Gap(
                                Gap.Kind.NO_SPACING,
                                origin.element(),
                                origin.column().key()))
                        : measure(bars.spacing(), Dimension.LENGTH, trace, units);
            default -> null;
        };
    }

    private static @Nullable Value<?> ofSection(Section section, String name, Trace trace, UnitSystem units) {
        return switch (name) {
            case "first" -> measure(section.first(), Dimension.LENGTH, trace, units);
            case "second" -> measure(section.second(), Dimension.LENGTH, trace, units);
            case "smaller" -> measure(section.smaller(), Dimension.LENGTH, trace, units);
            case "larger" -> measure(section.larger(), Dimension.LENGTH, trace, units);
            case "area" -> measure(section.area(), Dimension.AREA, trace, units);
            case "round" -> new Known<>(section.round(), trace);
            default -> null;
        };
    }

    private static Quantity measure(double amount, Dimension dimension, Trace trace, UnitSystem units) {
        return new Quantity(amount / units.factor(dimension), dimension, trace);
    }
}
