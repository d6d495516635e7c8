/** Releases and previews: what is served. */
@NullMarked
package dev.nuthatch.registry.version;

import org.jspecify.annotations.NullMarked;
