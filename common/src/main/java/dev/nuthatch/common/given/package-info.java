/** A package that its authors built, read from its untrusted tarball. */
@NullMarked
package dev.nuthatch.common.given;

import org.jspecify.annotations.NullMarked;
