/** Puts outcomes into words: messages, remedies, units and arithmetic. */
@NullMarked
package dev.plomada.engine.wording;

import org.jspecify.annotations.NullMarked;
