/** The benchmark. */
@NullMarked
package dev.nuthatch.bench;

import org.jspecify.annotations.NullMarked;
