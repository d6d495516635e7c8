/** What a version was made from: its commits, its tag and its files, read from git and from its package. */
@NullMarked
package dev.nuthatch.registry.source;

import org.jspecify.annotations.NullMarked;
