/** Records versions of the upstream registry's packages. */
@NullMarked
package dev.nuthatch.registry.imports;

import org.jspecify.annotations.NullMarked;
