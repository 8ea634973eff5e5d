/** What compiled rules run on: operators and helpers for which a blank is unknown, never zero or false. */
@NullMarked
package dev.plomada.engine.logic;

import org.jspecify.annotations.NullMarked;
