/** The notice of objections that a reviewer signs. */
@NullMarked
package dev.plomada.render.pdf;

import org.jspecify.annotations.NullMarked;
