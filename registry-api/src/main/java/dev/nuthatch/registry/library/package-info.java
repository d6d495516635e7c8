/** Libraries, by name. */
@NullMarked
package dev.nuthatch.registry.library;

import org.jspecify.annotations.NullMarked;
