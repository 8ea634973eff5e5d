/** Plomada as a library: {@link dev.plomada.Plomada} checks a workbook and returns its report. */
@NullMarked
package dev.plomada;

import org.jspecify.annotations.NullMarked;
