/** The facts that rules see. Every value remembers its cell, and a blank is a value that says it is unknown. */
@NullMarked
package dev.plomada.model;

import org.jspecify.annotations.NullMarked;
