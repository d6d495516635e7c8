/** What to compile, and what the compiled modules say of each component and its styles. */
@NullMarked
package dev.nuthatch.bundle.plan;

import org.jspecify.annotations.NullMarked;
