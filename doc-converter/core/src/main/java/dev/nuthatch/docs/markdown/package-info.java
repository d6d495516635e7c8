/** Markdown text to a syntax tree and to unsanitised HTML. */
@NullMarked
package dev.nuthatch.docs.markdown;

import org.jspecify.annotations.NullMarked;
