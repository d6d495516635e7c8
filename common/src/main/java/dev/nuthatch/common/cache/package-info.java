/** What workers keep between builds. All of it can be deleted at any time between them. */
@NullMarked
package dev.nuthatch.common.cache;

import org.jspecify.annotations.NullMarked;
