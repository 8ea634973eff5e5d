package dev.plomada.engine.compile;

/** A function of a rule file, as written. The file's path is within its pack. */
public record RuleFunction(String pack, String name, String file, int line, String text) {}
