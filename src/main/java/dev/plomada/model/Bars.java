package dev.plomada.model;

import java.util.List;

/**
 * Reinforcement as a schedule writes it, in millimetres.
 *
 * @param spacing NaN when the cell gives none
 */
public record Bars(List<Size> sizes, double spacing) {
    /** No reinforcement. It is infinitely far apart, so that it meets no limit on spacing. */
    public static final Bars NONE = new Bars(List.of(), Double.POSITIVE_INFINITY);

    /** So many bars of one diameter. */
    public record Size(int count, double diameter) {}

    public boolean isNone() {
        return sizes.isEmpty();
    }

    public int count() {
        int count = 0;
        for (Size size : sizes) {
            count += size.count();
        }
        return count;
    }

    /** Of all the bars; for spaced bars, of those at one position. */
    public double area() {
        double area = 0;
        for (Size size : sizes) {
            area += size.count() * Math.PI * size.diameter() * size.diameter() / 4;
        }
        return area;
    }

    public double thickest() {
        double thickest = 0;
        for (Size size : sizes) {
            thickest = Math.max(thickest, size.diameter());
        }
        return thickest;
    }

    public double thinnest() {
        double thinnest = thickest();
        for (Size size : sizes) {
            thinnest = Math.min(thinnest, size.diameter());
        }
        return thinnest;
    }
}
