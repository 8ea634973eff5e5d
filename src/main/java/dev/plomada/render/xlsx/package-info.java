/** The user's own workbook, with the findings marked on it. */
@NullMarked
package dev.plomada.render.xlsx;

import org.jspecify.annotations.NullMarked;
