/** Serves docs sites and package files. */
@NullMarked
package dev.nuthatch.registry.site;

import org.jspecify.annotations.NullMarked;
