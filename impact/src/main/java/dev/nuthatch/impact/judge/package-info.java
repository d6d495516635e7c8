/** Holds an inventory against a package's API at one version, or at two. */
@NullMarked
package dev.nuthatch.impact.judge;

import org.jspecify.annotations.NullMarked;
