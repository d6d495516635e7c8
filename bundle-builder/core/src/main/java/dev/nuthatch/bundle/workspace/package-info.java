/** A library's files and dependencies on disk, where the compilers can read them. */
@NullMarked
package dev.nuthatch.bundle.workspace;

import org.jspecify.annotations.NullMarked;
