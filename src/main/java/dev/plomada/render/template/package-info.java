/** The workbook that a contractor fills in, made from the column declarations. */
@NullMarked
package dev.plomada.render.template;

import org.jspecify.annotations.NullMarked;
