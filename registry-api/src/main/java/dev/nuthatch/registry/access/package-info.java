/** Who may do what. */
@NullMarked
package dev.nuthatch.registry.access;

import org.jspecify.annotations.NullMarked;
