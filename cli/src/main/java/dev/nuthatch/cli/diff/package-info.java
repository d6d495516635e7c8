/** The diff command, and the packages that commands name. */
@NullMarked
package dev.nuthatch.cli.diff;

import org.jspecify.annotations.NullMarked;
