/** A web site from doc-converter's output. The registry serves it and the CLI writes it, through the same code. */
@NullMarked
package dev.nuthatch.site;

import org.jspecify.annotations.NullMarked;
