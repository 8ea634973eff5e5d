/** One small parser for each kind of thing that builders type. Each reads it right or says why not. */
@NullMarked
package dev.plomada.schedule.notation;

import org.jspecify.annotations.NullMarked;
