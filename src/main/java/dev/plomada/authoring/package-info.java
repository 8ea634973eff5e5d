/** What a regulator does with rules: list, explain, start, lint, test and compare them. */
@NullMarked
package dev.plomada.authoring;

import org.jspecify.annotations.NullMarked;
