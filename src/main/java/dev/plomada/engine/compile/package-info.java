/** Compiles DRL so that no rule can mistake a blank: each operator becomes one that knows about unknowns. */
@NullMarked
package dev.plomada.engine.compile;

import org.jspecify.annotations.NullMarked;
