package dev.plomada.engine.logic;

/** Equilibrium of a rectangular section with a uniform stress block, no tension in the masonry and elastic-plastic steel. */
final class SectionSolver {
    private static final int HALVINGS = 70;
    /** So deep a neutral axis strains the whole section alike. */
    private static final double DEEPEST_AXIS = 1e3;

    record Materials(
            double yieldStress, double modulus, double blockStress, double blockRatio, double ultimateStrain) {}

    private final double width;
    private final double depth;
    private final Materials materials;
    private final double[] areasAndDepths;

    SectionSolver(double width, double depth, Materials materials, double[] areasAndDepths) {
        this.width = width;
        this.depth = depth;
        this.materials = materials;
        this.areasAndDepths = areasAndDepths;
    }

    /** Its depth from the compressed edge; NaN if no depth balances the force. Compression is positive. */
    double neutralAxis(double axial) {
        double shallow = depth * 1e-12;
        double deep = depth * DEEPEST_AXIS;
        if (!(axial > force(shallow) && axial < force(deep))) {
            return Double.NaN;
        }
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (shallow + deep) / 2;
            if (force(middle) < axial) {
                shallow = middle;
            } else {
                deep = middle;
            }
        }
        return deep;
    }

    /** About mid-depth. */
    double steelMoment(double axis) {
        double moment = 0;
        for (int i = 0; i < areasAndDepths.length; i += 2) {
            moment += areasAndDepths[i] * stress(areasAndDepths[i + 1], axis) * (depth / 2 - areasAndDepths[i + 1]);
        }
        return moment;
    }

    private double force(double axis) {
        double force = materials.blockStress() * width * Math.min(materials.blockRatio() * axis, depth);
        for (int i = 0; i < areasAndDepths.length; i += 2) {
            force += areasAndDepths[i] * stress(areasAndDepths[i + 1], axis);
        }
        return force;
    }

    private double stress(double layerDepth, double axis) {
        double elastic = materials.modulus() * materials.ultimateStrain() * (axis - layerDepth) / axis;
        return Math.max(-materials.yieldStress(), Math.min(materials.yieldStress(), elastic));
    }
}
