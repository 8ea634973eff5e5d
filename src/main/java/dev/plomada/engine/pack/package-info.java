/** Rule packs as they lie on disk: their manifests, columns, readings and ledgers. */
@NullMarked
package dev.plomada.engine.pack;

import org.jspecify.annotations.NullMarked;
