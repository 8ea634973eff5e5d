/** The web application and its HTTP API. It keeps nothing between requests but the rules. */
@NullMarked
package dev.plomada.web;

import org.jspecify.annotations.NullMarked;
