package dev.plomada.model;

/** A mortar's parts by volume, as written. */
public record Mix(double cement, double lime, double sand) {}
