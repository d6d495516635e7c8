/** All of a library's Markdown to the docs tree. */
@NullMarked
package dev.nuthatch.docs.library;

import org.jspecify.annotations.NullMarked;
