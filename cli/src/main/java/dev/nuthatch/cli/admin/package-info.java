/** The commands that talk to a registry. */
@NullMarked
package dev.nuthatch.cli.admin;

import org.jspecify.annotations.NullMarked;
