package dev.plomada.render.drawing;

import dev.plomada.model.Bars;
import dev.plomada.model.Group;
import dev.plomada.model.Panel;
import dev.plomada.model.Section;
import dev.plomada.model.Tie;
import dev.plomada.model.Value;
import dev.plomada.model.Wall;
import dev.plomada.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/** A wall seen from the front: its panels and ties in the order of their rows, or else its outline and its bars. */
final class Elevation {
    private static final double WIDEST = 330;
    private static final double TALLEST = 125;
    private static final double LEFT = 62;
    private static final double TOP = 26;
    private static final double RIGHT = 18;
    private static final double BELOW = 32;
    private static final double THINNEST_TIE = 2;
    private static final double LETTER = 6.4;
    private static final double ROOM_FOR_FIGURE = 34;
    private static final int MOST_PARTS = 80;

    private record Bay(Panel panel, double length, double height) {}

    private final Svg svg = new Svg();
    private final Wall wall;
    private final Flags flags;
    private final Language language;
    private final double length;
    private final double height;
    private final double scale;
    private final double floor;

    private Elevation(Wall wall, Flags flags, Language language, double length, double height) {
        this.wall = wall;
        this.flags = flags;
        this.language = language;
        this.length = length;
        this.height = height;
        this.scale = Math.min(WIDEST / length, TALLEST / height);
        this.floor = TOP + height * scale;
    }

    /** Empty when a size that it needs is not known. */
    static Optional<String> of(Wall wall, Flags flags, Language language, String description) {
        List<Value<?>> panels = wall.panels().known().map(Group::members).orElse(List.of());
        List<Bay> bays = new ArrayList<>();
        for (Value<?> member : panels) {
            if (member.known().orElse(null) instanceof Panel panel) {
                Lengths.millimetres(panel, panel.length())
                        .flatMap(length -> Lengths.millimetres(panel, panel.height())
                                .map(height -> new Bay(panel, length, height)))
                        .ifPresent(bays::add);
            }
        }
        if (bays.size() < panels.size() || bays.size() > MOST_PARTS) {
            return Optional.empty();
        }
        if (bays.isEmpty()) {
            return Lengths.millimetres(wall, wall.length())
                    .flatMap(length -> Lengths.millimetres(wall, wall.height())
                            .map(height -> new Elevation(wall, flags, language, length, height).plain(description)));
        }
        double length = bays.stream().mapToDouble(Bay::length).sum();
        double height = bays.stream().mapToDouble(Bay::height).max().orElseThrow();
        return Optional.of(new Elevation(wall, flags, language, length, height).confined(bays, description));
    }

    private String plain(String description) {
        double width = length * scale;
        svg.rect(
                "masonry " + flags.besides(wall, "verticalBars", "horizontalBars", "jointBars"),
                LEFT,
                TOP,
                width,
                height * scale,
                0);
        reinforcement();
        String barsFlag = flags.at(wall, "verticalBars", "horizontalBars", "jointBars");
        if (!barsFlag.isEmpty()) {
            svg.rect("outline " + barsFlag, LEFT - 3, TOP - 3, width + 6, height * scale + 3, 0);
        }
        svg.span(LEFT, LEFT + width, floor + 12, Lengths.metres(length, language));
        return finish(description);
    }

    private void reinforcement() {
        double width = length * scale;
        for (double x : positions(wall.verticalBars(), length)) {
            svg.line("rebar " + flags.at(wall, "verticalBars"), LEFT + x, TOP, LEFT + x, floor);
        }
        for (double y : positions(wall.horizontalBars(), height)) {
            svg.line("rebar " + flags.at(wall, "horizontalBars"), LEFT, floor - y, LEFT + width, floor - y);
        }
        for (double y : positions(wall.jointBars(), height)) {
            svg.line("rebar joint " + flags.at(wall, "jointBars"), LEFT, floor - y, LEFT + width, floor - y);
        }
    }

    private List<Double> positions(Value<Bars> bars, double extent) {
        double spacing = bars.known().map(Bars::spacing).orElse(Double.NaN);
        List<Double> positions = new ArrayList<>();
        if (spacing > 0 && extent / spacing < MOST_PARTS) {
            for (int i = 0; (i + 0.5) * spacing < extent; i++) {
                positions.add((i + 0.5) * spacing * scale);
            }
        }
        return positions;
    }

    private String confined(List<Bay> bays, String description) {
        bays(bays, this::panel);
        reinforcement();
        bays(bays, this::label);
        // Neighbours share a column, so the marked ties go on top of the plain ones.
        bays(bays, (bay, x) -> ties(bay, x, false));
        bays(bays, (bay, x) -> ties(bay, x, true));
        if (!flags.on(wall).isEmpty()) {
            svg.rect("outline " + flags.on(wall), LEFT - 8, TOP - 7, length * scale + 16, height * scale + 7, 2);
        }
        return finish(description);
    }

    private void bays(List<Bay> bays, ObjDoubleConsumer<Bay> draw) {
        double x = LEFT;
        for (Bay bay : bays) {
            draw.accept(bay, x);
            x += bay.length() * scale;
        }
    }

    private void panel(Bay bay, double x) {
        double width = bay.length() * scale;
        double top = floor - bay.height() * scale;
        svg.rect("masonry " + flags.on(bay.panel()), x, top, width, floor - top, 0);
    }

    private void label(Bay bay, double x) {
        double width = bay.length() * scale;
        double top = floor - bay.height() * scale;
        svg.text(
                "name " + flags.on(bay.panel()),
                x + width / 2,
                (top + floor) / 2 + 4,
                Svg.clip(bay.panel().name(), width / LETTER - 1));
        svg.span(x, x + width, floor + 12, width < ROOM_FOR_FIGURE ? "" : Lengths.metres(bay.length(), language));
    }

    private void ties(Bay bay, double x, boolean marked) {
        double width = bay.length() * scale;
        double top = floor - bay.height() * scale;
        double side = bay.panel().column().known().map(this::thickness).orElse(0.0);
        bay.panel().column().known().ifPresent(tie -> {
            String flag = flags.whereUsed(tie, bay.panel(), wall);
            if (marked != flag.isEmpty()) {
                svg.rect("concrete " + flag, x - side / 2, top, side, floor - top, 0);
                svg.rect("concrete " + flag, x + width - side / 2, top, side, floor - top, 0);
            }
        });
        bay.panel().beam().known().ifPresent(tie -> {
            String flag = flags.whereUsed(tie, bay.panel(), wall);
            if (marked != flag.isEmpty()) {
                svg.rect("concrete " + flag, x - side / 2, top - thickness(tie) / 2, width + side, thickness(tie), 0);
            }
        });
        if (!marked) {
            String names = bay.panel().column().known().map(Tie::name).orElse("?") + " · "
                    + bay.panel().beam().known().map(Tie::name).orElse("?");
            svg.text("figure", x + width / 2, top - 13, names.length() * LETTER < width + LETTER ? names : "");
        }
    }

    private double thickness(Tie tie) {
        return Math.max(THINNEST_TIE, tie.section().known().map(Section::second).orElse(0.0) * scale);
    }

    private String finish(String description) {
        svg.line("ground", LEFT - 12, floor, LEFT + length * scale + 12, floor);
        svg.rise(TOP, floor, LEFT - 17, Lengths.metres(height, language));
        return svg.finish("drawing", LEFT + length * scale + RIGHT, floor + BELOW, description);
    }
}
