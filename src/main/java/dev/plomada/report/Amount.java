package dev.plomada.report;

/**
 * A quantity in a finding.
 *
 * @param value in {@code unit}
 * @param unit one of mm, mm2, N, Nmm and MPa, or empty for a pure number
 * @param shown as people read it, in their units and with enough digits to agree with the status
 */
public record Amount(double value, String unit, String shown) {}
