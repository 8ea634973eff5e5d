/** Strict reading of the YAML files that people edit, with the line of every value. */
@NullMarked
package dev.plomada.yaml;

import org.jspecify.annotations.NullMarked;
