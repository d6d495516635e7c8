/** The record of each component: what its source has, and what its docs say of that. */
@NullMarked
package dev.nuthatch.bundle.record;

import org.jspecify.annotations.NullMarked;
