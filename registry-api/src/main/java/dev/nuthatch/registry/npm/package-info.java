/** The npm read protocol. */
@NullMarked
package dev.nuthatch.registry.npm;

import org.jspecify.annotations.NullMarked;
