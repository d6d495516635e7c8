/** The Node worker: installing it, keeping it alive and talking to it. */
@NullMarked
package dev.nuthatch.bundle.toolchain;

import org.jspecify.annotations.NullMarked;
