/** Answers that are kept in memory until a library changes. */
@NullMarked
package dev.nuthatch.registry.hot;

import org.jspecify.annotations.NullMarked;
