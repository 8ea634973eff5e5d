package dev.plomada.engine.logic;

import dev.plomada.model.Element;
import dev.plomada.model.Value;

/** The conditions and consequences of a pack's rules, compiled. A rule is known by its position. */
public interface Logic {

    /** Whether the constraints of one pattern hold for the facts matched so far. It may be unknown. */
    Value<?> condition(int rule, int pattern, Element[] facts, Firing firing);

    void consequence(int rule, Element[] facts, Firing firing);
}
