/** One Markdown file to a safe page, with its links checked and its demos found. */
@NullMarked
package dev.nuthatch.docs.page;

import org.jspecify.annotations.NullMarked;
