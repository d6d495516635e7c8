/** The dev command: watching, rebuilding and serving a library's site. */
@NullMarked
package dev.nuthatch.cli.dev;

import org.jspecify.annotations.NullMarked;
