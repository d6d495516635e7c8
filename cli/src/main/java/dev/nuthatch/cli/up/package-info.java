/** The whole system on one machine. */
@NullMarked
package dev.nuthatch.cli.up;

import org.jspecify.annotations.NullMarked;
