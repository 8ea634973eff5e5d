/** What a reviewer adds to a check: the exceptions they accept, and the comparison with an earlier submission. */
@NullMarked
package dev.plomada.review;

import org.jspecify.annotations.NullMarked;
