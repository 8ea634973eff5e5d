/** What the HTML templates show, both in the self-contained report and on the server's page. */
@NullMarked
package dev.plomada.render.html;

import org.jspecify.annotations.NullMarked;
