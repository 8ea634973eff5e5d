/** Walls, sections and strength bars as inline SVG, to scale. Colours come from the style sheet. */
@NullMarked
package dev.plomada.render.drawing;

import org.jspecify.annotations.NullMarked;
