/** Turns a file into grids of cells, knowing nothing of masonry. */
@NullMarked
package dev.plomada.sheet;

import org.jspecify.annotations.NullMarked;
