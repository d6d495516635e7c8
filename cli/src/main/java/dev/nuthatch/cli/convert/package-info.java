/** Markdown on its own. */
@NullMarked
package dev.nuthatch.cli.convert;

import org.jspecify.annotations.NullMarked;
