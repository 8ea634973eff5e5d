package dev.plomada.engine.logic;

import dev.plomada.engine.logic.Helper.Gives;
import dev.plomada.model.Group;
import dev.plomada.model.Known;
import dev.plomada.model.Quantity;
import dev.plomada.model.Trace;
import dev.plomada.model.Unknown;
import dev.plomada.model.Value;
import dev.plomada.schema.Dimension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The helpers that solve a section. Every constant comes from the rule that calls them. */
public final class Mechanics {
    private static final int MOST_LAYERS = 5000;

    private Mechanics() {}

    /** Steel at a depth from the compressed edge. It has the fields {@code area} and {@code depth}. */
    @Helper(Gives.ANYTHING)
    public static Value<?> layer(Value<?> area, Value<?> depth) {
        return Known.of(Map.of("area", area, "depth", depth));
    }

    /** So many layers of one area each, evenly spaced from one depth to another. A single one lies midway. */
    @Helper(Gives.ANYTHING)
    public static Value<?> layers(Value<?> count, Value<?> area, Value<?> from, Value<?> to) {
        Unknown<?> unknown = Values.unknownAmong(count, area, from, to);
        if (unknown != null) {
            return Known.of(new Group(List.of(), unknown, null));
        }
        double number = Math.rint(Values.amount(count));
        if (!(number >= 0 && number <= MOST_LAYERS)) {
            throw new Undecidable(
                    "No se puede repartir la armadura en {0} capas.",
                    "The steel cannot be spread in {0} layers.", number);
        }
        List<Value<?>> layers = new ArrayList<>();
        for (int i = 0; i < number; i++) {
            double share = number == 1 ? 0.5 : i / (number - 1);
            double depth = Values.amount(from) + share * (Values.amount(to) - Values.amount(from));
            layers.add(layer(area, new Quantity(depth, Dimension.LENGTH, Trace.LITERAL)));
        }
        return Known.of(Group.of(layers));
    }

    /**
     * The nominal moment of a rectangular section about its mid-depth under an axial compression, by strain
     * compatibility. It is zero if the section cannot carry the axial force.
     *
     * @param materials an entry with {@code fy}, {@code Es}, the block's {@code stress}, its depth over the neutral
     *     axis's as {@code block}, and the ultimate {@code strain}
     */
    @Helper
    public static Value<?> flexuralStrength(
            Firing firing, Value<?> axial, Value<?> width, Value<?> depth, Value<?> layers, Value<?> materials) {
        List<Value<?>> inputs = new ArrayList<>(List.of(axial, width, depth));
        for (String name : List.of("fy", "Es", "stress", "block", "strain")) {
            inputs.add(Parts.get(materials, name, firing.units()));
        }
        int firstLayer = inputs.size();
        Group steel = Groups.open(layers);
        for (Value<?> layer : steel.members()) {
            inputs.add(Parts.get(layer, "area", firing.units()));
            inputs.add(Parts.get(layer, "depth", firing.units()));
        }
        Unknown<?> unknown = Groups.merge(steel.doubt(), Values.unknownAmong(inputs.toArray(Value<?>[]::new)));
        if (unknown != null) {
            return unknown;
        }
        double[] numbers = inputs.stream().mapToDouble(Values::amount).toArray();
        SectionSolver solver = new SectionSolver(
                numbers[1],
                numbers[2],
                new SectionSolver.Materials(numbers[3], numbers[4], numbers[5], numbers[6], numbers[7]),
                Arrays.copyOfRange(numbers, firstLayer, numbers.length));
        double axis = solver.neutralAxis(numbers[0]);
        if (Double.isNaN(axis)) {
            return new Quantity(0, Dimension.MOMENT, Trace.LITERAL);
        }
        return asFormula(solver, axis, inputs);
    }

    /** The solved moment as the block's share plus the steel's, so that a reader can follow it. */
    private static Value<?> asFormula(SectionSolver solver, double axis, List<Value<?>> inputs) {
        Value<?> depth = inputs.get(2);
        Value<?> c = Operators.local("c", new Quantity(axis, Dimension.LENGTH, Trace.LITERAL));
        Value<?> a = Operators.local("a", Arithmetic.min(Operators.multiply(inputs.get(6), c), depth));
        Value<?> force = Operators.multiply(Operators.multiply(inputs.get(5), inputs.get(1)), a);
        Value<?> block = Operators.divide(Operators.multiply(force, Operators.subtract(depth, a)), Quantity.of(2));
        Value<?> steel =
                Operators.local("ΣAs·fs·z", new Quantity(solver.steelMoment(axis), Dimension.MOMENT, Trace.LITERAL));
        Quantity moment = Values.quantity(Operators.add(block, steel));
        return new Quantity(Math.max(0, moment.amount()), Dimension.MOMENT, moment.trace());
    }
}
