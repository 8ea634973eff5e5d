/** The findings of one check and their verdict, in one language. Every output format is made from these. */
@NullMarked
package dev.plomada.report;

import org.jspecify.annotations.NullMarked;
