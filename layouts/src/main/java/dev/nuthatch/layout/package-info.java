/** Adapters from the ways that libraries are laid out to the one library model. */
@NullMarked
package dev.nuthatch.layout;

import org.jspecify.annotations.NullMarked;
