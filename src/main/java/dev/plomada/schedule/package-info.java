/** Turns grids of cells into facts: finds sheets and headers, reads values and follows references. */
@NullMarked
package dev.plomada.schedule;

import org.jspecify.annotations.NullMarked;
