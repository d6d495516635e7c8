/** Builds on the user's own machine, with no servers. */
@NullMarked
package dev.nuthatch.cli.build;

import org.jspecify.annotations.NullMarked;
