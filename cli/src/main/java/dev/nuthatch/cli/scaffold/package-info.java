/** The init and add commands. */
@NullMarked
package dev.nuthatch.cli.scaffold;

import org.jspecify.annotations.NullMarked;
