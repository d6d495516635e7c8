/** Checks a finished package without running it, and tells what of the library it left out. */
@NullMarked
package dev.nuthatch.bundle.check;

import org.jspecify.annotations.NullMarked;
