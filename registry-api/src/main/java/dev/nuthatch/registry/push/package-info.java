/** The git remote, and the turning of its refs into builds. */
@NullMarked
package dev.nuthatch.registry.push;

import org.jspecify.annotations.NullMarked;
