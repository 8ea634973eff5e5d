/** Words and numbers as people read and type them, in Spanish and English. */
@NullMarked
package dev.plomada.text;

import org.jspecify.annotations.NullMarked;
