/** What the operator sees and does: at /ops, in the Dev UI and in Prometheus. */
@NullMarked
package dev.nuthatch.registry.ops;

import org.jspecify.annotations.NullMarked;
