/** Every component at every version, and its history. */
@NullMarked
package dev.nuthatch.registry.component;

import org.jspecify.annotations.NullMarked;
