/** Builds: their state, the events that drive them, and the publishing of their results. */
@NullMarked
package dev.nuthatch.registry.build;

import org.jspecify.annotations.NullMarked;
