/** What apps report that they use of a library. Only those who may write to the library see any of it. */
@NullMarked
package dev.nuthatch.registry.usage;

import org.jspecify.annotations.NullMarked;
