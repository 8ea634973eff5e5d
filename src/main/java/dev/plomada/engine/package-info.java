/** Runs a pack's rules over a schedule with Drools. */
@NullMarked
package dev.plomada.engine;

import org.jspecify.annotations.NullMarked;
