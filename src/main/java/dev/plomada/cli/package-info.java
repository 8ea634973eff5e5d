/** The command line: thin callers of {@link dev.plomada.Plomada}. */
@NullMarked
package dev.plomada.cli;

import org.jspecify.annotations.NullMarked;
