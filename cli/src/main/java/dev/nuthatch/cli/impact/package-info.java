/** The impact command, and the reading of an app's folder. */
@NullMarked
package dev.nuthatch.cli.impact;

import org.jspecify.annotations.NullMarked;
