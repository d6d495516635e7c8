/** The check command. */
@NullMarked
package dev.nuthatch.cli.check;

import org.jspecify.annotations.NullMarked;
