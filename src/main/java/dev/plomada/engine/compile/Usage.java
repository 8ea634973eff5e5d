package dev.plomada.engine.compile;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;

/** What a rule or a function turned out to use. */
final class Usage {
    final Set<String> inputs = new LinkedHashSet<>();
    final Set<String> readings = new TreeSet<>();
    final Set<String> functions = new LinkedHashSet<>();
    /** The methods of {@code check} that it calls. */
    final Set<String> checks = new HashSet<>();

    void add(Usage other) {
        inputs.addAll(other.inputs);
        readings.addAll(other.readings);
        functions.addAll(other.functions);
        checks.addAll(other.checks);
    }
}
