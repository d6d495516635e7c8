/** What doc-converter makes of a library's Markdown. */
@NullMarked
package dev.nuthatch.common.docs;

import org.jspecify.annotations.NullMarked;
