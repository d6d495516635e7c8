/** The files of the npm package, and its tarball. */
@NullMarked
package dev.nuthatch.bundle.pack;

import org.jspecify.annotations.NullMarked;
