/** The registry's own web pages: libraries, search, history and upgrade notes. */
@NullMarked
package dev.nuthatch.registry.pages;

import org.jspecify.annotations.NullMarked;
