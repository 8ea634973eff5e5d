package dev.plomada.schedule.notation;

import dev.plomada.model.Bars;
import dev.plomada.schedule.notation.BarCallouts.Callout;
import dev.plomada.schema.ColumnKind;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import java.util.ArrayList;
import java.util.List;

/** Reads a reinforcement cell, which may also carry what belongs in the next column. */
public final class BarsNotation {

    /**
     * What a cell says.
     *
     * @param own the bars that its column is about
     * @param further what it goes on to say: the stirrups after bars, then the stirrups of the critical zone
     */
    public record Reinforcement(Bars own, List<Bars> further) {}

    private BarsNotation() {}

    /** With {@code barNumbers}, #4 is a bar of four eighths of an inch. */
    public static Reinforcement read(String typed, ColumnKind kind, boolean barNumbers) {
        if (ChoiceNotation.saysNone(typed)) {
            return new Reinforcement(Bars.NONE, List.of());
        }
        List<Callout> main = new ArrayList<>();
        List<Callout> transverse = new ArrayList<>();
        for (Callout callout : BarCallouts.read(typed, kind == ColumnKind.WALL_BARS, barNumbers)) {
            boolean isStirrup =
                    kind == ColumnKind.STIRRUPS || callout.stirrup || (kind == ColumnKind.BARS && callout.isSpaced());
            (isStirrup ? transverse : main).add(callout);
        }
        if (transverse.size() == 1 && transverse.get(0).criticalZone) {
            throw unplaced(typed);
        }
        List<Bars> stirrups = stirrups(typed, transverse);
        if (kind == ColumnKind.STIRRUPS) {
            return new Reinforcement(stirrups.get(0), stirrups.subList(1, stirrups.size()));
        }
        return new Reinforcement(together(typed, main, kind), stirrups);
    }

    /** For the column of the critical zone's stirrups, where a cell may say that they go at the ends. */
    public static Bars readCritical(String typed, boolean barNumbers) {
        if (ChoiceNotation.saysNone(typed)) {
            return Bars.NONE;
        }
        List<Bars> stirrups = stirrups(typed, BarCallouts.read(typed, false, barNumbers));
        return stirrups.get(stirrups.size() - 1);
    }

    private static Bars together(String typed, List<Callout> callouts, ColumnKind kind) {
        if (callouts.isEmpty()) {
            throw uncounted(typed);
        }
        List<Bars.Size> sizes = new ArrayList<>();
        double spacing = callouts.get(0).spacing;
        for (Callout callout : callouts) {
            if (callout.diameter == 0 || callout.normalZone || callout.criticalZone) {
                throw BarCallouts.unreadable(typed);
            }
            if (kind == ColumnKind.BARS && callout.count == 0) {
                throw uncounted(typed);
            }
            if (Double.compare(callout.spacing, spacing) != 0) {
                throw new UserError(
                        "{0} junta barras con distinta separación. Deje aquí solo la armadura repartida.",
                        "{0} mixes bars at different spacings. Leave only the distributed bars here.",
                        Names.quote(typed));
            }
            sizes.add(new Bars.Size(Math.max(1, callout.count), callout.diameter));
        }
        return new Bars(sizes, spacing);
    }

    /** The normal zone's, then the critical zone's if both are given. */
    private static List<Bars> stirrups(String typed, List<Callout> callouts) {
        List<Bars> stirrups = new ArrayList<>();
        for (Callout callout : callouts) {
            double diameter = callout.diameter > 0 ? callout.diameter : callouts.get(0).diameter;
            if (diameter == 0) {
                throw BarCallouts.unreadable(typed);
            }
            stirrups.add(new Bars(List.of(new Bars.Size(Math.max(1, callout.count), diameter)), callout.spacing));
        }
        if (callouts.size() < 2) {
            return stirrups;
        }
        boolean criticalFirst = callouts.get(0).criticalZone || callouts.get(1).normalZone;
        boolean criticalSecond = callouts.get(1).criticalZone || callouts.get(0).normalZone;
        if (callouts.size() > 2 || criticalFirst == criticalSecond) {
            throw unplaced(typed);
        }
        return criticalFirst ? List.of(stirrups.get(1), stirrups.get(0)) : stirrups;
    }

    private static UserError unplaced(String typed) {
        return new UserError(
                "{0} no deja claro qué estribos van en cada zona. Escriba, por ejemplo, Ø6c/20 tramo, Ø6c/10 apoyo.",
                "{0} does not make clear which goes where. Write, for example, Ø6c/20 middle, Ø6c/10 ends.",
                Names.quote(typed));
    }

    private static UserError uncounted(String typed) {
        return new UserError(
                "{0} no dice cuántas barras lleva. Escríbalo como 4Ø12 o 4 #4.",
                "{0} does not say how many bars there are. Write it as 4Ø12 or 4 #4.", Names.quote(typed));
    }
}
