/** What a schedule may hold: its sheets, columns and units, each declared once. */
@NullMarked
package dev.plomada.schema;

import org.jspecify.annotations.NullMarked;
