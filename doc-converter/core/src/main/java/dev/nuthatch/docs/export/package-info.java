/** Markdown files on their own to HTML, Vue or JSON, with no library around them. */
@NullMarked
package dev.nuthatch.docs.export;

import org.jspecify.annotations.NullMarked;
