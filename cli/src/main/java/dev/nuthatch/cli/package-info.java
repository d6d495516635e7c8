/** The nuthatch command. */
@NullMarked
package dev.nuthatch.cli;

import org.jspecify.annotations.NullMarked;
