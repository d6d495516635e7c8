/** What changed in a component's API, and whether that breaks its users. */
@NullMarked
package dev.nuthatch.common.diff;

import org.jspecify.annotations.NullMarked;
