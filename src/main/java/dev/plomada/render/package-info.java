/** Writes reports and templates. Nothing here decides a result. */
@NullMarked
package dev.plomada.render;

import org.jspecify.annotations.NullMarked;
