package dev.plomada.render.drawing;

import dev.plomada.engine.wording.Wording;
import dev.plomada.model.Beam;
import dev.plomada.model.Column;
import dev.plomada.model.Element;
import dev.plomada.model.Group;
import dev.plomada.model.Panel;
import dev.plomada.model.Schedule;
import dev.plomada.model.Tie;
import dev.plomada.model.Wall;
import dev.plomada.report.Finding;
import dev.plomada.report.Status;
import dev.plomada.report.Subject;
import dev.plomada.text.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses what to draw of a schedule, and what to mark on it. */
public final class Drawings {
    private final Language language;
    private final List<Element> drawable = new ArrayList<>();
    private final Map<Subject, Element> bySubject = new HashMap<>();

    public Drawings(Schedule schedule, Language language) {
        this.language = language;
        for (List<Element> rows : schedule.rows().values()) {
            for (Element element : rows) {
                if (element instanceof Wall || hasSection(element) || element instanceof Panel) {
                    // Two rows of one name cannot be told apart, so neither is drawn for a finding.
                    bySubject.merge(Wording.subject(element, language), element, (one, other) -> schedule.project());
                    drawable.add(element);
                }
            }
        }
    }

    /** The element of a finding with that finding alone marked; for a tie, also a wall in which it occurs. */
    public List<Figure> of(Finding finding) {
        Element element = elementOf(finding.subject());
        if (element == null) {
            return List.of();
        }
        Flags flags = new Flags(Map.of(element, List.of(finding)));
        Optional<Wall> wall = element instanceof Panel panel
                ? panel.wall().known()
                : element instanceof Tie tie ? firstUse(tie, finding) : Optional.empty();
        return Stream.concat(Stream.of(element), wall.stream())
                .flatMap(drawn -> draw(drawn, flags).stream())
                .toList();
    }

    /** Every wall and section with all its findings marked, up to a number. Those with a violation come first. */
    public List<Figure> all(List<Finding> findings, int most) {
        Map<Element, List<Finding>> byElement = new HashMap<>();
        Map<Element, Status> worst = new HashMap<>();
        for (Finding finding : findings) {
            Element element = elementOf(finding.subject());
            if (element != null && finding.status() != Status.PASS) {
                byElement.computeIfAbsent(element, unused -> new ArrayList<>()).add(finding);
                worst.putIfAbsent(
                        element instanceof Panel panel
                                ? panel.wall().known().map(Element.class::cast).orElse(panel)
                                : element,
                        finding.status());
            }
        }
        Flags flags = new Flags(byElement);
        return drawable.stream()
                .filter(element -> !(element instanceof Panel))
                .sorted(Comparator.comparing(element -> worst.getOrDefault(element, Status.PASS)))
                .flatMap(element -> draw(element, flags).stream())
                .limit(most)
                .toList();
    }

    /** A finding on a part of an element has the part after the element's name. */
    private @Nullable Element elementOf(Subject subject) {
        Element element = bySubject.get(subject);
        int space = subject.element().lastIndexOf(' ');
        return element != null || space < 0
                ? element
                : elementOf(new Subject(
                        subject.kind(), subject.kindName(), subject.element().substring(0, space), subject.level()));
    }

    private Optional<Figure> draw(Element element, Flags flags) {
        String caption = Wording.subject(element, language).describe();
        Optional<String> svg = element instanceof Wall wall
                ? Elevation.of(wall, flags, language, language.say("Vista de {0}", "Elevation of {0}", caption))
                : hasSection(element)
                        ? CrossSection.of(
                                element, flags, language, language.say("Sección de {0}", "Section of {0}", caption))
                        : Optional.empty();
        return svg.map(markup -> new Figure(caption, markup));
    }

    private static Optional<Wall> firstUse(Tie tie, Finding finding) {
        return tie.panels().known().map(Group::members).orElse(List.of()).stream()
                .flatMap(member -> member.known().stream())
                .map(Panel.class::cast)
                .filter(panel -> finding.uses().isEmpty() || finding.uses().contains(panel.name()))
                .findFirst()
                .flatMap(panel -> panel.wall().known());
    }

    private static boolean hasSection(Element element) {
        return element instanceof Tie || element instanceof Column || element instanceof Beam;
    }
}
