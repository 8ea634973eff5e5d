package dev.plomada.model;

/** A cross-section in millimetres, its sides in the order they were written. Both sides of a round one are its diameter. */
public record Section(double first, double second, boolean round) {

    public double smaller() {
        return Math.min(first, second);
    }

    public double larger() {
        return Math.max(first, second);
    }

    public double area() {
        return first * second * (round ? Math.PI / 4 : 1);
    }
}
